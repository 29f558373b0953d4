package dev.pbars.internal.source;

import dev.pbars.TemplateException;
import dev.pbars.TemplateNotFoundException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A failure on its way out of the engine. Code that knows what went wrong throws one, code that knows where adds the
 * place, and the public API turns it into a {@link TemplateException}. A description never holds a model's values.
 */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int CALLERS_SHOWN = 10;

    /** The faults that some part of the engine treats specially. */
    public enum Kind {
        ORDINARY,
        /** Is null in a condition, before {@code ??}, and under {@code missingNames = EMPTY}. */
        MISSING_NAME,
        MISSING_TEMPLATE,
        /** Is never caught by {@code #try}. */
        LIMIT
    }

    private final Kind kind;
    private final String description;
    private final transient List<Span> callers = new ArrayList<>();
    private transient @Nullable Span span;
    private @Nullable TemplateException finished;

    public Fault(String description) {
        this(Kind.ORDINARY, description, null);
    }

    public Fault(Span span, String description) {
        this(description);
        this.span = span;
    }

    public Fault(Kind kind, String description, @Nullable Throwable cause) {
        super(description, cause, false, false);
        this.kind = kind;
        this.description = description;
    }

    /** A limit was passed; {@code setting} is its name in {@code Limits}. */
    public static Fault limit(String description, String setting) {
        String property = setting.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
        return new Fault(
                Kind.LIMIT,
                description + ". The limit is Limits." + setting + " (pbars.compiler.limits." + property
                        + ", or pbars.jdbc.limits." + property + " for a stored template)",
                null);
    }

    public static Fault stackOverflow() {
        return new Fault(
                Kind.LIMIT,
                "templates or values are nested too deep for the thread's stack. Does one hold itself?",
                null);
    }

    /** Carries a registry's own exception, which has its place already. */
    public static Fault of(TemplateException placed) {
        Fault fault = new Fault(Kind.ORDINARY, String.valueOf(placed.getMessage()), placed);
        fault.finished = placed;
        return fault;
    }

    /** The application's code threw. Its message may hold data, so that stays with the cause. */
    public static Fault thrownBy(String what, Throwable cause) {
        if (cause instanceof Fault fault) {
            return fault;
        }
        if (cause instanceof VirtualMachineError error) {
            throw error;
        }
        if (cause instanceof InterruptedException) {
            Thread.currentThread().interrupt();
        }
        return new Fault(Kind.ORDINARY, what + " threw " + cause.getClass().getName(), cause);
    }

    /** Gives the fault this place, unless it has a more exact one already. */
    public Fault at(Span place) {
        if (span == null) {
            span = place;
        }
        return this;
    }

    /** Adds the call that the fault passed through; a fault with no place yet is the call's own. */
    public Fault calledFrom(Span call) {
        if (span == null) {
            span = call;
        } else {
            callers.add(call);
        }
        return this;
    }

    public Kind kind() {
        return kind;
    }

    public String description() {
        return description;
    }

    public @Nullable Span span() {
        return span;
    }

    /** The place, the description, the excerpt and the callers. */
    public String report() {
        if (span == null) {
            return description;
        }
        StringBuilder report = new StringBuilder(span.place() + ": " + description + "\n" + span.excerpt());
        callers.stream()
                .limit(CALLERS_SHOWN)
                .forEach(call -> report.append("\n  called from ").append(call.place()));
        if (callers.size() > CALLERS_SHOWN) {
            report.append("\n  and ").append(callers.size() - CALLERS_SHOWN).append(" more calls");
        }
        return report.toString();
    }

    /** The description in a {@linkplain #report() report}, or in any other message about that template. */
    public static String descriptionIn(String message, String templateName) {
        return message.replaceFirst("^" + Pattern.quote(templateName) + "(:\\d+){0,2}: ", "")
                .replaceFirst("(?s)\\n +\\d+ \\| [^\\n]*\\n +\\| +\\^.*", "");
    }

    /** The public form; {@code templateName} is used when the fault has no place. */
    public TemplateException toException(String templateName) {
        if (finished != null) {
            return finished;
        }
        String name = span == null ? templateName : span.source().name();
        int line = span == null ? 1 : span.line();
        int column = span == null ? 1 : span.column();
        String message = span == null && kind != Kind.MISSING_TEMPLATE ? name + ": " + description : report();
        return kind == Kind.MISSING_TEMPLATE
                ? new TemplateNotFoundException(message, name, line, column)
                : new TemplateException(message, name, line, column, getCause());
    }
}
