package dev.pbars.sample.orders;

import dev.pbars.ConverterPipe;
import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import java.text.NumberFormat;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Runs wherever a template prints {@link Money}: {@code €1,234.50} in English, {@code 1.234,50 €} in German. */
@Component
@ConverterPipe(name = "MoneyConverter", type = Money.class)
class MoneyConverter implements Pipe {
    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext context) {
        NumberFormat format = NumberFormat.getCurrencyInstance(context.locale());
        format.setCurrency(Money.CURRENCY);
        return input instanceof Money money ? format.format(money.amount()) : input;
    }
}
