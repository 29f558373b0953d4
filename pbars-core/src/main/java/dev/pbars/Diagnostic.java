package dev.pbars;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning, with its range in a template. Immutable. Lines and columns count from 1, and columns in code points.
 *
 * <pre>{@code
 * for (Diagnostic found : compiler.diagnoseAll()) {
 *     System.out.println(found.severity() + " " + found.code() + "\n" + found.message());
 * }
 * }</pre>
 */
public final class Diagnostic implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int CALLERS_SHOWN = 10;

    /** Whether the template can still be used. */
    public enum Severity {
        /** The template does not compile, or a render fails here. When the compiler is strict, each warning is one. */
        ERROR,
        /** The template renders, but probably not as its author meant. */
        WARNING
    }

    private final Severity severity;
    private final String code;
    private final String templateName;
    private final int line;
    private final int column;
    private final int endLine;
    private final int endColumn;
    private final String description;
    private final String message;
    private final @Nullable String replacement;

    /** Has the source and the callers, for the page that development mode shows. */
    final transient @Nullable Fault fault;

    private Diagnostic(Fault fault, boolean strict) {
        Span start = fault.span();
        Span end = start == null ? null : start.atEnd();
        this.severity = fault.isWarning() && !strict ? Severity.WARNING : Severity.ERROR;
        this.code = fault.code().id();
        this.templateName = fault.templateName();
        this.line = start == null ? 1 : start.line();
        this.column = start == null ? 1 : start.column();
        this.endLine = end == null ? 1 : end.line();
        this.endColumn = end == null ? 1 : end.column();
        this.description = fault.description();
        this.message = messageOf(fault, strict);
        this.replacement = fault.replacement();
        this.fault = fault;
    }

    /** For an exception that a program built from a bare message. */
    Diagnostic(Code code, String templateName, int line, int column, String message) {
        this.severity = Severity.ERROR;
        this.code = code.id();
        this.templateName = templateName;
        this.line = line;
        this.column = column;
        this.endLine = line;
        this.endColumn = column;
        this.description = descriptionIn(message, templateName);
        this.message = message;
        this.replacement = null;
        this.fault = null;
    }

    static Diagnostic of(Fault fault, boolean strict) {
        TemplateException ofRegistry = TemplateException.carriedBy(fault);
        return ofRegistry != null ? ofRegistry.diagnostic() : new Diagnostic(fault, strict);
    }

    /** In the order of their places. */
    static List<Diagnostic> allOf(List<Fault> faults, boolean strict) {
        return faults.stream()
                .map(fault -> of(fault, strict))
                .sorted(Comparator.comparing(Diagnostic::templateName)
                        .thenComparingInt(Diagnostic::line)
                        .thenComparingInt(Diagnostic::column))
                .toList();
    }

    static List<Problem> errorsAmong(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .filter(found -> found.severity == Severity.ERROR)
                .map(error -> new Problem(error.templateName, error.line, error.column, error.message))
                .toList();
    }

    private static String messageOf(Fault fault, boolean strict) {
        Span span = fault.span();
        if (span == null) {
            return (fault.code() == Code.UNKNOWN_TEMPLATE ? "" : fault.templateName() + ": ") + fault.description();
        }
        StringBuilder text = new StringBuilder(span.place() + ": " + fault.description() + "\n" + span.excerpt());
        List<Span> callers = fault.callers();
        callers.stream()
                .limit(CALLERS_SHOWN)
                .forEach(call -> text.append("\n  called from ").append(call.place()));
        if (callers.size() > CALLERS_SHOWN) {
            text.append("\n  and ").append(callers.size() - CALLERS_SHOWN).append(" more calls");
        }
        if (fault.isWarning()) {
            text.append(strict ? "\n  a warning, which strict makes an error" : "\n  a warning")
                    .append("; {{! pbars-ignore ")
                    .append(fault.code().id())
                    .append(" }} before it silences it");
        }
        return text.toString();
    }

    /** Reads a description back from a message, for a {@link Problem} or an exception that has nothing else. */
    static String descriptionIn(String message, String templateName) {
        return message.replaceFirst("^" + Pattern.quote(templateName) + "(:\\d+){0,2}: ", "")
                .replaceFirst("(?s)\\n +\\d+ \\| [^\\n]*\\n +\\| +\\^.*", "");
    }

    /** Whether it is an error or a warning. */
    public Severity severity() {
        return severity;
    }

    /** The kind of mistake, such as {@code unknown-pipe}. Codes stay the same from release to release. */
    public String code() {
        return code;
    }

    /** The template that holds the mistake; {@code <inline>} for one that was compiled without a name. */
    public String templateName() {
        return templateName;
    }

    /** The line on which the range begins. */
    public int line() {
        return line;
    }

    /** The column of the range's first character. */
    public int column() {
        return column;
    }

    /** The line on which the range ends. */
    public int endLine() {
        return endLine;
    }

    /** The column after the range's last character. The range is empty for a mistake that is about a whole template. */
    public int endColumn() {
        return endColumn;
    }

    /** What is wrong and what to write instead, for an editor that marks the place itself. */
    public String description() {
        return description;
    }

    /** The place, the description, the source line with carets, and the calls that led there. */
    public String message() {
        return message;
    }

    /** The text that should probably stand in place of the range. */
    public Optional<String> replacement() {
        return Optional.ofNullable(replacement);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic found && values().equals(found.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Object> values() {
        return List.of(severity, code, templateName, line, column, endLine, endColumn, message);
    }

    /** The message. */
    @Override
    public String toString() {
        return message;
    }
}
