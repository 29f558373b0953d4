package dev.pbars.internal.render;

import dev.pbars.internal.encoding.pass.Position;
import dev.pbars.internal.source.Span;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A place where one template calls another.
 *
 * @param index its number in the plan
 * @param name the name as it is written, or null when data gives it
 * @param early whether it is resolved as its template loads; inside {@code #try} it waits for the render
 * @param indent what goes before each line of the called template, or null when the call does not stand alone
 * @param indented whether the called template has an indent to write, its own or its caller's
 * @param visible the names that the called template sees, in the caller's slots
 * @param overrides where each override of a Mustache parent starts in the caller's source, by its block's name
 * @param isBlock whether it calls the override of the block {@code name}, and no template
 */
public record CallSite(
        int index,
        Span span,
        @Nullable String name,
        boolean early,
        boolean isComponent,
        Position position,
        byte @Nullable [] indent,
        boolean indented,
        List<Given> arguments,
        @Nullable Local visible,
        Map<String, Integer> overrides,
        boolean isBlock) {
    /** One named argument, whose name is interned, and the caller's slot that holds it. */
    public record Given(String name, int slot) {}
}
