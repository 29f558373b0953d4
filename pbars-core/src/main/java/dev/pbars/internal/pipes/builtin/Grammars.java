package dev.pbars.internal.pipes.builtin;

import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;

/** Finds the grammar for a render. English is built in, and all other languages come from ICU4J. */
final class Grammars {
    private static final Grammar ENGLISH = new English();
    private static final boolean HAS_ICU = canLoadIcu();
    private static final AtomicBoolean WARNED = new AtomicBoolean();

    private Grammars() {}

    private static boolean canLoadIcu() {
        try {
            Class<?> rules = Class.forName("com.ibm.icu.text.PluralRules", false, Grammars.class.getClassLoader());
            Grammars.class.getModule().addReads(rules.getModule());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    /** That of the render's locale; {@code pipe} is named if the library for it is missing. */
    static Grammar of(String pipe, RenderContext context) {
        String language = context.locale().getLanguage();
        if (language.equals("en") || language.isEmpty()) {
            return ENGLISH;
        }
        if (HAS_ICU) {
            return Objects.requireNonNullElse(
                    IcuGrammar.of(context.formats().culture().locale()), ENGLISH);
        }
        String advice = pipe + " needs com.ibm.icu:icu4j for any language but English. "
                + "Add it as a dependency, and on the module path require com.ibm.icu";
        if (context.variable(RenderContext.VIEW) == null) {
            throw new Fault(Code.MISSING_LIBRARY, advice);
        }
        // A view's locale may be any visitor's choice, which must not break a page that is written in English.
        if (WARNED.compareAndSet(false, true)) {
            System.getLogger("dev.pbars.warnings")
                    .log(System.Logger.Level.WARNING, advice + ". Until then, views go by the rules of English");
        }
        return ENGLISH;
    }

    private static final class English implements Grammar {
        @Override
        public String pluralForm(BigDecimal number) {
            return number.scale() == 0 && number.abs().compareTo(BigDecimal.ONE) == 0 ? "one" : "other";
        }

        @Override
        public String relative(long count, ChronoUnit unit) {
            long size = Math.abs(count);
            String span = (size < 1000 ? String.valueOf(size) : String.format(Locale.ENGLISH, "%,d", size)) + " "
                    + Moments.singular(unit) + (size == 1 ? "" : "s");
            return count < 0 ? span + " ago" : "in " + span;
        }

        @Override
        public String nearby(int count, ChronoUnit unit) {
            return unit == ChronoUnit.DAYS
                    ? List.of("yesterday", "today", "tomorrow").get(count + 1)
                    : "now";
        }
    }
}
