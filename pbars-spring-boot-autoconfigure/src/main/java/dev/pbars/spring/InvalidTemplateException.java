package dev.pbars.spring;

import dev.pbars.Problem;
import dev.pbars.TemplateException;
import java.util.List;
import java.util.stream.Collectors;

/** The {@link TemplateStore} refused a source that has problems. The place is that of the first. */
public final class InvalidTemplateException extends TemplateException {
    private static final long serialVersionUID = 1L;

    private final List<Problem> problems;

    /** Makes the exception for one problem or more. */
    public InvalidTemplateException(List<Problem> problems) {
        super(
                problems.stream().map(Problem::message).collect(Collectors.joining("\n")),
                problems.get(0).templateName(),
                problems.get(0).line(),
                problems.get(0).column(),
                null);
        this.problems = List.copyOf(problems);
    }

    /** All that the check found; never empty. */
    public List<Problem> problems() {
        return problems;
    }
}
