package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SecurityTest extends InTheBank {
    @Test
    void allowedGoesByTheApplicationsRules() {
        String source = "{{'/admin' | Allowed}} {{'/loans?a=1' | Allowed}} {{'/loans' | Allowed method=POST}}"
                + " {{'/accounts/{who}' | Allowed}} {{'/admin' | Url | Allowed}}";

        assertThat(show(source)).isEqualToIgnoringCase("false true false false false");
        browser.signedInAs("bob");
        assertThat(show(source)).isEqualToIgnoringCase("false true true true false");
        browser.signedInAs("ada");
        assertThat(show(source)).isEqualToIgnoringCase("true true true false true");
    }

    @Test
    void allowedRefusesWhatItCannotAnswer() {
        assertThat(failureOf(trusted("{{'admin' | Allowed}}"))).contains("starts with /");
        assertThat(failureOf(trusted("{{'/loans' | Allowed method=PSOT}}"))).contains("must be one of GET");
        assertThat(failureOf(trusted("{{'/loans' | Allowed metod=POST}}"))).contains("Did you mean 'method'?");
    }

    @Test
    void aMenuItemIsShownToThoseWhoMayFollowIt() {
        String menu = "{{#each @nav.main}}{{label}};{{/each}}";

        assertThat(show(menu)).isEqualTo("Loans;");
        browser.signedInAs("ada");
        assertThat(show(menu)).isEqualTo("Admin;Loans;");
    }

    @Test
    void thePrincipalIsTheApplicationsOwn() {
        assertThat(show("[{{@user.principal.login}}]")).isEqualTo("[]");
        browser.signedInAs("ada");

        assertThat(show("{{#with @user.principal}}{{username}} {{address.city}} {{grants[0].scope}} {{attributes.nick}}"
                        + " {{authorities | Join}} {{this | CityOf}} {{note}}"
                        + "{{#if credentialsNonExpired}} valid{{/if}}{{/with}}"))
                .isEqualTo("ada Bath read Al ROLE_ADMIN Bath private valid");
    }

    @Test
    void noSecretOfThePrincipalIsReadPrintedOrWrittenAsJson() {
        browser.signedInAs("ada");

        assertThat(failureOf(trusted("{{@user.principal.password}}"))).contains("'password'");
        assertThat(show("{{#with @user.principal}}{{this}} [{{pw}}{{toString ?? ''}}{{grants[0].tokenValue ?? ''}}"
                        + "{{attributes.access_token ?? ''}}]{{/with}}"))
                .isEqualTo("ada []");
        assertThat(show("<script>a = {{@user.principal}}</script>{{@user.principal | Json}} {{@user.principal.grants}}"
                        + "{{#each @user.principal}}{{this}}{{/each}}"))
                .contains("\"city\":\"Bath\"", "\"scope\":\"read\"")
                .doesNotContain("noop", "HIDDEN", "private");
        assertThat(show("<script type=\"application/json\">{{@user}}</script>"))
                .contains("\"name\":\"ada\"")
                .doesNotContain("principal", "Bath");
    }

    @Test
    void theSandboxHasTheUserButNotThePrincipal() {
        browser.signedInAs("ada");

        assertThat(view(stored("{{@user.name}} {{@user | Json}} {{@user}}")))
                .startsWith("ada")
                .doesNotContain("Bath");
        assertThat(failureOf(stored("{{@user.principal.login}}"))).contains("the sandbox may not read");
        assertThat(failureOf(stored("{{#template " + trusted("{{@user.principal.login}}") + "}}")))
                .contains("the sandbox may not read");
    }
}
