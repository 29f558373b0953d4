package dev.pbars.internal.pipes.builtin;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.format.FormatContext;
import dev.pbars.internal.format.FormatFamily;
import dev.pbars.internal.format.ValueFormat;
import dev.pbars.internal.pipes.Converters;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.FormattingPipe;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Values;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The format {@code C}, in a currency of the template's choice. */
@Described(
        summary = "The format `C` in that currency",
        example = "{{price | Currency EUR}}",
        prints = "€1,234.50",
        asLast = LastPipe.FORMAT)
record CurrencyPipe(@Nullable Currency literal) implements DescribedPipe, FormattingPipe {
    private static final String CODE = "code";
    private static final ValueFormat MONEY = FormatFamily.NUMBER.parse("C");

    @Override
    public List<PipeParameter> parameters() {
        return List.of(PipeParameter.optional(CODE, null));
    }

    @Override
    public Pipe bind(Map<String, String> literals) {
        String code = literals.get(CODE);
        return code == null ? this : new CurrencyPipe(currency(code, "'" + code + "'"));
    }

    @Override
    public boolean isKeyword(String parameter, String word) {
        return true;
    }

    private static Currency currency(String code, String shown) {
        try {
            return Currency.getInstance(code.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new Fault(
                    Code.INVALID_ARGUMENT,
                    shown + " is no currency. Write an ISO 4217 code such as EUR, or data in square brackets");
        }
    }

    @Override
    public @Nullable ValueFormat formatFor(Class<?> type, Converters converters) {
        return Number.class.isAssignableFrom(type) && !converters.choose(type).adapted() ? in(literal) : null;
    }

    private static ValueFormat in(@Nullable Currency currency) {
        return currency == null
                ? MONEY
                : (value, formats, out) ->
                        MONEY.write(value, new FormatContext(formats.culture(), formats.zone(), currency), out);
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object amount, PipeContext context) {
        Object input = RenderContext.of(context).values().adapt(amount);
        if (input == null) {
            return null;
        }
        if (!(input instanceof Number)) {
            throw new Fault(Code.TYPE_MISMATCH, "Currency needs a number, but got " + Values.typeOf(input));
        }
        Object given = literal != null ? literal : context.argument(CODE);
        Currency currency = given == null || given instanceof Currency
                ? (Currency) given
                : currency(context.toText(given), "the code that the data gave");
        return in(currency).format(input, ((RenderContext) context).formats());
    }
}
