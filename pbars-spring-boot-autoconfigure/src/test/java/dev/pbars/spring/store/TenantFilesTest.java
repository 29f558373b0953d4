package dev.pbars.spring.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pbars.PBarsCompiler;
import dev.pbars.TemplateException;
import dev.pbars.spring.PBarsAutoConfiguration;
import dev.pbars.spring.TenantResolver;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** Tenants without a database. */
class TenantFilesTest {
    record NeedsTheCompiler(PBarsCompiler compiler) implements TenantResolver {
        @Override
        public String currentTenant() {
            return Node.TENANT.get();
        }
    }

    private final ApplicationContextRunner application = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(PBarsAutoConfiguration.class))
            .withPropertyValues("pbars.prefix=classpath:/tenancy/");

    private void withTenants(Consumer<PBarsCompiler> test) {
        application.withBean(NeedsTheCompiler.class).run(context -> test.accept(context.getBean(PBarsCompiler.class)));
    }

    @Test
    void aTenantsFolderOverridesLayoutsAndPartsForThatTenantAlone() {
        withTenants(compiler -> assertThat(Stream.of("acme", "globex", "other", null)
                        .map(tenant -> Node.as(
                                tenant, () -> compiler.load("hello.html").render(null))))
                .containsExactly(
                        "<main>Hello Acme</main>",
                        "<div>Hello PBars</div>",
                        "<main>Hello PBars</main>",
                        "<main>Hello PBars</main>"));
    }

    @Test
    void noNameReachesAnotherTenantsFolderAndNoErrorTellsOfIt() {
        withTenants(compiler -> {
            for (String tenant : Arrays.asList("acme", null)) {
                for (String name : List.of(
                        "plans.html",
                        "tenants/globex/plans.html",
                        "/tenants/globex/plans.html",
                        "parts/../tenants/globex/plans.html",
                        "./tenants//globex/plans.html",
                        "../globex/plans.html")) {
                    assertThat(Node.as(tenant, () -> compiler.find(name)))
                            .as(name)
                            .isEmpty();
                    assertThatThrownBy(() -> Node.as(
                                    tenant,
                                    () -> compiler.compile("{{#template [name]}}")
                                            .render(Map.of("name", name))))
                            .isInstanceOf(TemplateException.class)
                            .hasMessageNotContaining("Did you mean 'tenants");
                }
            }
        });
    }

    @Test
    void anIdThatCouldNameAnotherFolderFailsTheLoad() {
        withTenants(compiler -> {
            for (String id : List.of("acme/../globex", "..", "", "globex/")) {
                assertThatIllegalArgumentException()
                        .isThrownBy(() -> Node.as(id, () -> compiler.load("plans.html")))
                        .withMessageContaining("is not a tenant's id");
            }
        });
    }

    @Test
    void aResolverOfANarrowerScopeIsNotKept() {
        application
                .withBean(
                        "tenants",
                        TenantResolver.class,
                        () -> {
                            String fixed = Node.TENANT.get();
                            return () -> fixed;
                        },
                        bean -> bean.setScope("prototype"))
                .run(context -> {
                    PBarsCompiler compiler = context.getBean(PBarsCompiler.class);
                    assertThat(Node.as("globex", () -> compiler.find("plans.html")))
                            .isPresent();
                    assertThat(Node.as("acme", () -> compiler.find("plans.html")))
                            .isEmpty();
                });
    }

    @Test
    void twoResolversStopStartUp() {
        application
                .withBean("byHost", TenantResolver.class, () -> () -> null)
                .withBean("byUser", TenantResolver.class, () -> () -> null)
                .run(context -> assertThat(context).getFailure().hasMessageContaining("byHost and byUser"));
    }

    @Test
    void withoutAResolverTenantsIsAFolderLikeAnyOther() {
        application.run(
                context -> assertThat(context.getBean(PBarsCompiler.class).find("tenants/globex/plans.html"))
                        .isPresent());
    }
}
