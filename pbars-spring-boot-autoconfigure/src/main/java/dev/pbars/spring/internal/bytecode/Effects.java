package dev.pbars.spring.internal.bytecode;

import java.util.List;
import java.util.Set;

/**
 * What a method does with its model.
 *
 * @param flash what it leaves for the request after a redirect
 */
public record Effects(List<Exit> exits, Attributes flash) {
    /**
     * One way in which the method returns. A name has {@code KnownText.GAP} wherever it is computed.
     *
     * @param texts what the result may be as text; a result of unknown origin is one gap
     * @param views the names that the returned objects, and the model itself, were given
     * @param model the model then, with what the returned objects hold
     */
    public record Exit(Set<String> texts, Set<String> views, Attributes model) {
        public boolean mayBeForeign() {
            return texts.contains(Value.GAP);
        }
    }

    /** The model after any exit. */
    public Attributes model() {
        Attributes all = new Attributes();
        exits.forEach(exit -> all.addAll(exit.model()));
        return all;
    }
}
