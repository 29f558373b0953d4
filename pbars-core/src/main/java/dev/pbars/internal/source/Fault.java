package dev.pbars.internal.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning inside the engine. Code that knows what is wrong throws or reports one, code that knows where adds
 * the place, and the public API turns it into a {@code Diagnostic}. A description never holds a model's values.
 */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Code code;
    private final String description;
    private final transient List<Span> callers = new ArrayList<>();
    private transient @Nullable Span span;
    private @Nullable String templateName;
    private @Nullable String misspelt;
    private @Nullable String replacement;
    private boolean warning;

    public Fault(Code code, String description) {
        this(code, description, null);
    }

    public Fault(Code code, Span span, String description) {
        this(code, description, null);
        this.span = span;
    }

    public Fault(Code code, String description, @Nullable Throwable cause) {
        super(description, cause, false, false);
        this.code = code;
        this.description = description;
        this.warning = code.isWarning();
    }

    /** A limit was passed; {@code setting} is its name in {@code Limits}. */
    public static Fault limit(String description, String setting) {
        String property = setting.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
        return new Fault(
                Code.LIMIT,
                description + ". The limit is Limits." + setting + " (pbars.compiler.limits." + property
                        + ", or pbars.jdbc.limits." + property + " for a stored template)");
    }

    public static Fault stackOverflow() {
        return new Fault(
                Code.LIMIT, "templates or values are nested too deep for the thread's stack. Does one hold itself?");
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
        return new Fault(
                Code.APPLICATION_ERROR, what + " threw " + cause.getClass().getName(), cause);
    }

    /** Gives the fault this place, unless it has a more exact one already. */
    public Fault at(Span place) {
        if (span == null) {
            span = place;
        }
        return this;
    }

    /** Says which template a fault with no place is about, unless that is known already. */
    public Fault in(String template) {
        if (templateName == null) {
            templateName = template;
        }
        return this;
    }

    /** Adds the call that the fault passed through; one with no place yet, or in a built-in template, is the call's own. */
    public Fault calledFrom(Span call) {
        if (span == null) {
            span = call;
        } else if (span.source().isBuiltIn()) {
            span = call;
            replacement = misspelt == null ? null : replacement;
        } else {
            callers.add(call);
        }
        return this;
    }

    /** Gives the text that is certain to be what was meant, for the whole of the fault's place. */
    public Fault replaceWith(String text) {
        misspelt = null;
        replacement = text;
        return this;
    }

    /** Gives a guess: the fault's place should have {@code meant} where it has {@code word}. */
    public Fault suggest(String word, String meant) {
        misspelt = word;
        replacement = meant;
        return this;
    }

    /** Guesses that a word in the fault's place is the closest of the candidates, if any is close. */
    public Fault suggest(String word, Collection<String> candidates) {
        Suggestions.closest(word, candidates).ifPresent(meant -> suggest(word, meant));
        return this;
    }

    /** Makes a warning of an error that rests on something inferred, and so may not stop what has started before. */
    public Fault asWarning() {
        warning = true;
        return this;
    }

    /** A copy to add callers to, for a fault that is kept with its template. */
    public Fault copy() {
        return reworded(description);
    }

    /** A copy with another description. */
    public Fault reworded(String newDescription) {
        Fault copy = new Fault(code, newDescription, getCause());
        copy.callers.addAll(callers);
        copy.span = span;
        copy.templateName = templateName;
        copy.misspelt = misspelt;
        copy.replacement = replacement;
        copy.warning = warning;
        return copy;
    }

    public Code code() {
        return code;
    }

    public boolean isWarning() {
        return warning;
    }

    /** Whether it is a warning that a {@code pbars-ignore} comment covers. */
    public boolean isIgnored() {
        return warning && span != null && span.source().ignores(code, span.start());
    }

    public String description() {
        return description;
    }

    public @Nullable Span span() {
        return span;
    }

    /** Empty while nothing has placed the fault. */
    public String templateName() {
        return span != null ? span.source().name() : Objects.requireNonNullElse(templateName, "");
    }

    /** The calls that led to the place, the innermost first. */
    public List<Span> callers() {
        return callers;
    }

    /** The word that was probably meant, or null. */
    public @Nullable String suggestion() {
        return misspelt == null ? null : replacement;
    }

    /** The text that should stand at the fault's place, or null. */
    public @Nullable String replacement() {
        if (span == null || misspelt == null) {
            return span == null ? null : replacement;
        }
        String text = span.text();
        Matcher word = Pattern.compile("(?<![\\p{L}\\p{N}_#])" + Pattern.quote(misspelt) + "(?![\\p{L}\\p{N}_])")
                .matcher(text);
        return word.find() ? text.substring(0, word.start()) + replacement + text.substring(word.end()) : null;
    }

    /** Whether a tool may apply the {@link #replacement} without asking. */
    public boolean isCertain() {
        return replacement != null && misspelt == null;
    }
}
