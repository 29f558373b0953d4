package dev.pbars.internal.render.eval;

import dev.pbars.internal.pipes.Converters;
import dev.pbars.internal.pipes.FormatWarnings;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * Looks whether a literal format suits the value that is about to get it, and passes that on. Unless the compiler is strict,
 * it looks at the first few values only, and the hot tier leaves it out.
 */
public final class FormatProbe implements Stage {
    private record Verdict(Class<?> type, @Nullable Fault warning, boolean dependsOnValue) {}

    private final FormatWarnings format;

    /** Threads may lose each other's counts and verdicts, which does no harm. */
    private int looksLeft = 200;

    private @Nullable Verdict last;

    public FormatProbe(FormatWarnings format) {
        this.format = format;
    }

    @Override
    public @Nullable Object apply(@Nullable Object input, Scope scope) {
        if (looksLeft > 0 && input != null) {
            Warnings warnings = scope.frame.render.environment.warnings();
            looksLeft -= warnings.isStrict() ? 0 : 1;
            Fault warning = look(input, scope);
            if (warning != null) {
                warnings.report(warning.copy());
                looksLeft = 0;
            }
        }
        return input;
    }

    private @Nullable Fault look(Object input, Scope scope) {
        Converters converters = scope.frame.render.environment.converters;
        try {
            Object value = converters.choose(input.getClass()).takesAFormat()
                    ? input
                    : scope.values().adapt(input);
            if (value == null) {
                return null;
            }
            Verdict verdict = last;
            if (verdict == null || verdict.type() != value.getClass()) {
                Converters.Choice choice = converters.choose(value.getClass());
                verdict = new Verdict(choice.type(), format.ofType(choice), format.dependsOnValue(choice));
                last = verdict;
            }
            return verdict.warning() == null && verdict.dependsOnValue()
                    ? format.ofValue(value, scope.frame.render.formats())
                    : verdict.warning();
        } catch (RuntimeException reportedByThePipe) {
            return null;
        }
    }
}
