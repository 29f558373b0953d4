package com.example.shop;

import dev.pbars.Argument;
import dev.pbars.ConverterPipe;
import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeMethod;
import org.springframework.stereotype.Component;

@Component
public class ShopPipes {
    @PipeMethod
    public String stars(int rating, @Argument(defaultValue = "5") int outOf) {
        return "★".repeat(rating) + "☆".repeat(outOf - rating);
    }

    @Component
    @ConverterPipe(name = "SkuConverter", type = Product.Sku.class)
    static class SkuConverter implements Pipe {
        @Override
        public Object evaluate(Object input, PipeContext context) {
            return "#%04d".formatted(((Product.Sku) input).number());
        }
    }
}
