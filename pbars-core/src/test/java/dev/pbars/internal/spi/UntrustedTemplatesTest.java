package dev.pbars.internal.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pbars.CompilerOptions;
import dev.pbars.Limits;
import dev.pbars.PBarsCompiler;
import dev.pbars.TemplateRegistry;
import dev.pbars.internal.access.Hooks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class UntrustedTemplatesTest {
    private final Map<String, ScopedRegistry.Found> templates = new HashMap<>();
    private boolean unreadable;
    private String scope;

    private final PBarsCompiler compiler = new PBarsCompiler(CompilerOptions.builder()
            .variable("token", "secret")
            .contextualEncoding()
            .templateRegistry(new ScopedRegistry() {
                @Override
                public String currentScope() {
                    return scope;
                }

                @Override
                public Optional<Found> find(String owner, String name) {
                    Found found = templates.get(owner == null ? name : owner + ":" + name);
                    if (found != null && unreadable) {
                        throw new IllegalStateException("the store is down");
                    }
                    return Optional.ofNullable(found);
                }

                @Override
                public Sandbox sandbox() {
                    return new Sandbox(Limits.sandbox(), List.of(), pipe -> false, Set.of("token"));
                }

                @Override
                public Optional<String> source(String name) {
                    return Optional.empty();
                }
            })
            .build());

    private void file(String name, String source) {
        templates.put(name, new ScopedRegistry.Found(source, true));
    }

    private void stored(String name, String source) {
        templates.put(name, new ScopedRegistry.Found(source, false));
    }

    @Test
    void aHiddenVariableIsNullInAllThatTheSandboxCallsButNotInTheBodyOfATrustedCaller() {
        file("shows.txt", "[{{@token}}]");
        stored("frame.txt", "[{{@token}}]{{#template shows}}{{@body}}");
        file("page.txt", "{{#component frame}}{{#template shows}}{{/component}}[{{@token}}]");

        assertThat(compiler.load("page.txt").render(null)).isEqualTo("[][][secret][secret]");
    }

    @Test
    void oneScopesFailedReadLeavesTheSharedTemplateCompiledForTheOthers() {
        stored("mail.txt", "shared");
        stored("a:mail.txt", "own");
        compiler.load("mail.txt");
        unreadable = true;

        scope = "a";
        assertThatThrownBy(() -> compiler.load("mail.txt")).hasMessageContaining("the store is down");
        scope = "b";
        assertThat(compiler.load("mail.txt").render(null)).isEqualTo("shared");
    }

    @Test
    void aLargeTemplateThatCallsItselfAtEverNewPositionsIsRefusedBeforeItFillsTheHeap() {
        stored("deeper.html", "`${ {{#template deeper}} }`" + "{{a+a+a+a+a+a+a+a}} ".repeat(2000));
        stored("page.html", "<script>{{#template deeper}}</script>");

        assertThatThrownBy(() -> compiler.load("page.html")).hasMessageContaining("too large together");
    }

    @Test
    void oneScopeCannotUseUpThePositionsOfASharedTemplate() {
        file("part.html", "{{1}}");
        stored("a:deeper.html", "{{#template part}};`${ {{#template deeper}} }`;{ {{#template deeper}} };");
        stored("a:page.html", "<script>{{#template deeper}}</script>");
        stored("b:page.html", "<p title='{{#template part}}'>");

        scope = "a";
        assertThatThrownBy(() -> compiler.load("page.html")).hasMessageContaining("different positions");
        scope = "b";
        assertThat(compiler.load("page.html").render(null)).isEqualTo("<p title='1'>");
    }

    @Test
    void unsavedSourceMayCallOtherUnsavedSourceWhichIsNotKept() {
        Function<String, Optional<String>> others = TemplateRegistry.of(Map.of("part.txt", "x"))::source;

        assertThat(Hooks.of(compiler).checkUnsaved("a", "page.txt", "{{#template part}}", others))
                .isEmpty();
        scope = "a";
        assertThat(compiler.find("part.txt")).isEmpty();
    }

    @Test
    void aCheckNamesItsScopeWhateverTheThreadsIs() {
        file("page.txt", "fine");
        file("a:page.txt", "{{#if}}");
        scope = "a";

        assertThat(Hooks.of(compiler).check(null, List.of("page.txt"))).isEmpty();
        scope = null;
        assertThat(Hooks.of(compiler).check("a", List.of("page.txt"))).isNotEmpty();
    }
}
