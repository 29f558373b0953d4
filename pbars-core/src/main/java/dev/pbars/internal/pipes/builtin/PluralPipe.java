package dev.pbars.internal.pipes.builtin;

import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.JavaArguments;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks a word by the locale's plural rules. */
@Described(
        summary = "The word that the locale's rules give the number; `other` where that form is left out",
        example = "{{2 | Plural file files}}",
        prints = "files",
        traits = PipeTrait.YIELDS_TO_RESOLVER)
final class PluralPipe implements DescribedPipe {
    private static final String OTHER = "other";

    @Override
    public List<PipeParameter> parameters() {
        return Stream.of("one", OTHER, "few", "many", "two", "zero")
                .map(form -> form.equals(OTHER) ? PipeParameter.required(form) : PipeParameter.optional(form, null))
                .toList();
    }

    /** In {@code files | Count | Plural file files}, the words are sure to be names too. */
    @Override
    public boolean isKeyword(String parameter, String word) {
        return !word.contains(".");
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext pipeContext) {
        RenderContext context = RenderContext.of(pipeContext);
        Number number = (Number) JavaArguments.convert(input, Number.class, "the input of Plural", context);
        if (number == null) {
            return null;
        }
        BigDecimal shown = NumberPipes.decimal(number);
        if (shown != null && (number instanceof Double || number instanceof Float)) {
            // The double 1.0 prints as 1, while the decimal 1.0 keeps its zero.
            shown = shown.stripTrailingZeros();
        }
        Object word = context.argument(
                shown == null ? OTHER : Grammars.of("Plural", context).pluralForm(shown));
        return word != null ? word : context.argument(OTHER);
    }
}
