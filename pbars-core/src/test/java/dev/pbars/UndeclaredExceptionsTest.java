package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kotlin and Lombok throw checked exceptions from methods that declare none. */
class UndeclaredExceptionsTest {
    private final IOException failure = new IOException("the disk is gone");

    @SuppressWarnings("unchecked")
    private static <T, E extends Exception> T raise(Exception exception) throws E {
        throw (E) exception;
    }

    private PBarsCompiler compiler() {
        return new PBarsCompiler(CompilerOptions.builder()
                .customPipe("Fails", (input, context) -> raise(failure))
                .customPipe("Unbound", new Pipe() {
                    @Override
                    public Object evaluate(Object input, PipeContext context) {
                        return input;
                    }

                    @Override
                    public Pipe bind(Map<String, String> literals) {
                        return raise(failure);
                    }
                })
                .converterSettings(ConverterSettings.builder()
                        .customConverter(UUID.class, id -> raise(failure))
                        .build())
                .variable("lazy", (Supplier<Object>) () -> raise(failure))
                .jsonWriter(value -> raise(failure))
                .templateRegistry(name -> name.startsWith("part") ? raise(failure) : Optional.empty())
                .build());
    }

    private Map<String, Object> model() {
        return Map.of(
                "id",
                new UUID(1, 2),
                "items",
                (Iterable<Object>) () -> raise(failure),
                "stream",
                Stream.of(1).onClose(() -> raise(failure)),
                "map",
                new AbstractMap<String, Object>() {
                    @Override
                    public Set<Entry<String, Object>> entrySet() {
                        return raise(failure);
                    }
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{{1 | Fails}}",
                "{{1 | Unbound}}",
                "{{id}}",
                "{{@lazy}}",
                "{{map | Json}}",
                "{{map.key}}",
                "{{#if map}}x{{/if}}",
                "{{#each items}}x{{/each}}",
                "{{#each stream}}x{{/each}}",
                "{{items | Count}}",
                "{{> part}}"
            })
    void eachIsATemplateExceptionWithItsLineAndCause(String tag) {
        assertThatExceptionOfType(TemplateException.class)
                .isThrownBy(() -> compiler().compile("first\n" + tag).render(model()))
                .satisfies(e -> assertThat(e.line()).isEqualTo(2))
                .satisfies(e -> assertThat(e).rootCause().isSameAs(failure));
    }

    @Test
    void tryCatchesOne() {
        assertThat(compiler()
                        .compile("{{#try}}{{1 | Fails}}{{else}}{{@error.message}}{{/try}}")
                        .render(null))
                .isEqualTo("the disk is gone");
    }

    @Test
    void aThreadThatWasInterruptedStaysSo() {
        Renderer renderer = new PBarsCompiler(CompilerOptions.builder()
                        .customPipe("Waits", (input, context) -> raise(new InterruptedException()))
                        .build())
                .compile("{{1 | Waits}}");

        assertThatExceptionOfType(TemplateException.class).isThrownBy(() -> renderer.render(null));
        assertThat(Thread.interrupted()).isTrue();
    }
}
