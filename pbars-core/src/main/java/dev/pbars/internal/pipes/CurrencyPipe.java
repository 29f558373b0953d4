package dev.pbars.internal.pipes;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.format.FormatContext;
import dev.pbars.internal.format.FormatFamily;
import dev.pbars.internal.format.ValueFormat;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.Values;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The format {@code C}, in a currency of the template's choice. */
record CurrencyPipe(@Nullable Currency literal) implements Pipe {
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

    private static Currency currency(String code, String shown) {
        try {
            return Currency.getInstance(code.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw new Fault(shown + " is no currency. Write an ISO 4217 code such as EUR, or data in square brackets");
        }
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext context) {
        if (input == null) {
            return null;
        }
        if (!(input instanceof Number)) {
            throw new Fault("Currency needs a number, but got " + Values.typeOf(input));
        }
        FormatContext formats = ((RenderContext) context).formats();
        Object given = literal != null ? literal : context.argument(CODE);
        if (given != null) {
            Currency currency = given instanceof Currency known
                    ? known
                    : currency(context.toText(given), "the code that the data gave");
            formats = new FormatContext(formats.culture(), formats.zone(), currency);
        }
        return MONEY.format(input, formats);
    }
}
