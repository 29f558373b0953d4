package dev.pbars.sample;

import dev.pbars.PipeMethod;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Each {@link PipeMethod} of a bean is a pipe in every template. */
@Component
public class TextPipes {
    /** {@code {{'Blue Door Bakery' | Initials}}} prints {@code BD}. */
    @PipeMethod
    public String initials(String name) {
        return Arrays.stream(name.split(" "))
                .filter(word -> !word.isEmpty() && Character.isLetter(word.codePointAt(0)))
                .limit(2)
                .map(word -> Character.toString(word.codePointAt(0)))
                .collect(Collectors.joining());
    }
}
