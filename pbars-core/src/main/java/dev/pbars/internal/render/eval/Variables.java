package dev.pbars.internal.render.eval;

import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Local;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.values.Arithmetic;
import dev.pbars.internal.values.NameReader;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code this} and the {@code @} names. */
public final class Variables {
    /** The model. */
    public static final Eval ROOT = new Root();

    /** The local that the {@code else} of a {@code #try} has. */
    public static final String ERROR = "@error";

    /** The names that only a loop has. */
    public static final List<String> OF_LOOP = List.of("index", "number", "first", "last", "key");

    /** The names that every template has. */
    public static final List<String> OF_ENGINE = List.of("root", "body", "sections", "newline", "now", "today");

    private Variables() {}

    private record Root() implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            return scope.frame.render.model;
        }
    }

    /** The scope's value, {@code up} levels out. */
    public record This(Span span, int up, Missing missing) implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            Scope level = up == 0 ? scope : scope.up(up);
            if (level == null && missing == Missing.FAILS) {
                throw tooFarOut(span);
            }
            return level == null ? null : level.value;
        }

        public static Fault tooFarOut(Span span) {
            return new Fault(
                    Code.UNKNOWN_NAME,
                    span,
                    "there is no scope that far out. Each ../ steps out of one #each, #with or section, and none out of an #if or a component. Remove one");
        }
    }

    /** One of {@link #OF_LOOP}, by its index there; outside a loop it is the application's variable. */
    public record OfLoop(int which, int up, Eval outside) implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            Scope.Loop loop = scope.loop;
            for (int i = 0; i < up && loop != null; i++) {
                loop = loop.outer;
            }
            if (loop == null) {
                return outside.eval(scope);
            }
            return switch (which) {
                case 0 -> Arithmetic.whole(loop.index);
                case 1 -> Arithmetic.whole(loop.index + 1);
                case 2 -> loop.index == 0;
                case 3 -> loop.last;
                default -> loop.keyOrIndex();
            };
        }
    }

    /** {@code @body}. */
    public record OfBody() implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            return scope.frame.body;
        }
    }

    /** {@code @sections}. */
    public record OfSections() implements Eval {
        @Override
        public Object eval(Scope scope) {
            return scope.frame.sections;
        }
    }

    /** A variable of the application, or a caller's {@code @error}; the key's name starts with the {@code @}. */
    public record Named(Span span, String name, Identifier key, Missing missing) implements Eval {
        @Override
        public @Nullable Object eval(Scope scope) {
            Render render = scope.frame.render;
            Object value = scope.frame.inherited(key, Local::valueIn);
            try {
                value = value != NameReader.ABSENT ? value : render.variable(name);
            } catch (Exception e) {
                throw Render.placed(e, span, "the supplier of " + key.text());
            }
            if (value == NameReader.ABSENT && missing == Missing.FAILS) {
                List<String> known = Stream.of(render.variableNames(), OF_LOOP, OF_ENGINE)
                        .flatMap(Collection::stream)
                        .map(other -> "@" + other)
                        .toList();
                throw new Fault(Code.UNKNOWN_VARIABLE, span, explain(render.variableNames(), known))
                        .suggest(key.text(), known);
            }
            return value == NameReader.ABSENT ? null : value;
        }

        private String explain(Set<String> variables, List<String> known) {
            if (OF_LOOP.contains(name)) {
                return span.text() + " needs a loop around it. Move it inside {{#each …}}";
            }

            return "unknown variable '" + key.text() + "'" + Suggestions.endSentence(key.text(), known)
                    + (variables.isEmpty()
                            ? " The application has set none"
                            : " The application has: " + Suggestions.list(known.subList(0, variables.size())));
        }
    }
}
