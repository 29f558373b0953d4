package dev.pbars.internal.source;

import java.util.Locale;

/** The kinds of mistake. Each one's {@link #id} is promised to users, and has an entry in the manual. */
public enum Code {
    INVALID_SYNTAX,
    /** What another template language would take. */
    FOREIGN_SYNTAX,
    UNCLOSED_TAG,
    UNCLOSED_BLOCK,
    /** A closing tag or an {@code else} that belongs to no block. */
    STRAY_TAG,
    MISPLACED_TAG,
    MISPLACED_PIPE,
    DUPLICATE_NAME,

    UNKNOWN_NAME,
    UNKNOWN_PROPERTY,
    UNKNOWN_KEY,
    UNKNOWN_VARIABLE,
    UNKNOWN_PIPE,
    UNKNOWN_TEMPLATE,
    UNKNOWN_FRAGMENT,
    UNKNOWN_TYPE,
    /** Is null wherever a missing name would be. */
    UNKNOWN_MESSAGE,
    /** A file that a pipe reads, such as an icon. */
    UNKNOWN_RESOURCE,
    UNKNOWN_URL(true),

    UNKNOWN_ARGUMENT,
    MISSING_ARGUMENT,
    INVALID_ARGUMENT,
    INVALID_FORMAT,
    TYPE_MISMATCH,
    /** The type is right and the value is not, such as a divisor of zero. */
    INVALID_VALUE,

    UNSAFE_POSITION,
    UNBALANCED_MARKUP,
    UNSAFE_VALUE,

    SANDBOX,
    /** Is never caught by {@code #try}. */
    LIMIT,
    LAYOUT_CYCLE,
    UNREADABLE_TEMPLATE,
    MISSING_LIBRARY,
    /** The application's code threw, or is declared wrongly. */
    APPLICATION_ERROR,
    /** The template failed on purpose. */
    THROWN,

    /** A format that follows another language's rules. */
    FOREIGN_FORMAT(true),
    NOT_A_HEADER(true),
    UNKNOWN_CONSTANT(true),
    MISSING_CASE(true),
    TAG_IN_QUOTES(true),
    UNNAMED_FRONT_END(true),
    /** A value in a conditional comment that the rules of markup would refuse. */
    CONDITIONAL_COMMENT(true),
    /** A form that is sent back untouched would change its object. */
    FORM_ROUND_TRIP(true),
    /** A form component is given what it can make no working control of. */
    FORM_CONTROL(true),
    FORM_METHOD(true),

    /** A comment in which the converter from Thymeleaf kept what it could not convert. */
    UNCONVERTED(true),
    LEFTOVER_SYNTAX(true),
    BARE_WORD(true);

    private final boolean warning;

    Code() {
        this(false);
    }

    Code(boolean warning) {
        this.warning = warning;
    }

    /** Whether a template with such a mistake still renders, unless the compiler is strict. */
    public boolean isWarning() {
        return warning;
    }

    /** Such as {@code unknown-pipe}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
