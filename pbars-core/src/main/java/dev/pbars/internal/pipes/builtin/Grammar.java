package dev.pbars.internal.pipes.builtin;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;

/** What the pipes need of a language: its plural forms, and its words for relative times. */
interface Grammar {
    /** CLDR's name for the form that the number takes, such as {@code one}; its visible decimals count. */
    String pluralForm(BigDecimal number);

    /** Such as "3 days ago" for a negative count, and "in 3 days". */
    String relative(long count, ChronoUnit unit);

    /** "Yesterday", "today" or "tomorrow" for -1 to 1 days, and "now" for 0 seconds. */
    String nearby(int count, ChronoUnit unit);
}
