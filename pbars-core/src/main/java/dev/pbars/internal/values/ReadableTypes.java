package dev.pbars.internal.values;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.List;

/** What the sandbox may read: maps, sequences, record components, plain values and the types that were allowed. */
public record ReadableTypes(List<Class<?>> allowed) {

    /** Whether all the properties and the text of such a value may be read. */
    public boolean allowsWhole(Class<?> type) {

        for (Class<?> other : allowed) {
            if (other.isAssignableFrom(type)) {
                return true;
            }
        }
        return ValueKind.of(type) == ValueKind.PLAIN;
    }

    public boolean allows(Class<?> type, Property property) {
        return property.structural() || allowsWhole(type);
    }

    public static Fault refusal(Class<?> type) {
        String advice = type.isRecord()
                ? " beyond its components. Make the value a component"
                : ". Give the template a record or a map";
        return new Fault(
                Code.SANDBOX,
                "the sandbox may not read " + JavaTypes.nameOf(type) + advice
                        + ", or allow the type with sandbox(…) or pbars.jdbc.readable-types");
    }
}
