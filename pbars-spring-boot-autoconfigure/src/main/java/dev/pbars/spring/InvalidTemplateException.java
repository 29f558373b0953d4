package dev.pbars.spring;

import dev.pbars.Diagnostic;
import dev.pbars.Problem;
import dev.pbars.TemplateException;
import dev.pbars.internal.access.Hooks;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The {@link TemplateStore} refused a source that has problems. The place and the diagnostic are those of the first. */
public final class InvalidTemplateException extends TemplateException {
    private static final long serialVersionUID = 1L;

    private final List<Problem> problems;

    /** Null when the exception was made from problems, which have no code and no range. */
    private final @Nullable Diagnostic first;

    /** Makes the exception for one problem or more. */
    public InvalidTemplateException(List<Problem> problems) {
        this(problems, null);
    }

    private InvalidTemplateException(List<Problem> problems, @Nullable Diagnostic first) {
        super(
                problems.stream().map(Problem::message).collect(Collectors.joining("\n")),
                problems.get(0).templateName(),
                problems.get(0).line(),
                problems.get(0).column(),
                null);
        this.problems = List.copyOf(problems);
        this.first = first;
    }

    /**
     * Makes the exception for the errors among these diagnostics.
     *
     * @throws IllegalArgumentException if none is an error
     */
    public static InvalidTemplateException of(List<Diagnostic> diagnostics) {
        Diagnostic first = diagnostics.stream()
                .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("none of the diagnostics is an error"));
        return new InvalidTemplateException(Hooks.errorsAmong(diagnostics), first);
    }

    /** The first problem, as data. */
    @Override
    public Diagnostic diagnostic() {
        return first != null
                ? first
                : new TemplateException(problems.get(0).message(), templateName(), line(), column(), null).diagnostic();
    }

    /** All that the check found; never empty. */
    public List<Problem> problems() {
        return problems;
    }
}
