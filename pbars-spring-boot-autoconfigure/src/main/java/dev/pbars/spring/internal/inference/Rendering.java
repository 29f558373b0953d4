package dev.pbars.spring.internal.inference;

import dev.pbars.internal.inferred.KnownText;
import dev.pbars.spring.internal.bytecode.Attributes;

/**
 * A view that a handler may ask for, and the model that it then has.
 *
 * @param view has {@link KnownText#GAP} wherever it is computed
 */
public record Rendering(String handler, String view, Attributes model, Kind kind) {
    /** How the view is asked for. */
    public enum Kind {
        /** By its name, as a page. */
        NAMED,
        /** By the request's path, since the handler gave no name. */
        DEFAULT,
        /** As one of several fragments, which have no layout. */
        PART
    }

    public boolean isComputed() {
        return view.indexOf(KnownText.GAP) >= 0;
    }

    /** The name without its fragment. */
    public String page() {
        int mark = view.indexOf("::");
        return mark < 0 ? view : view.substring(0, mark).strip();
    }

    /** Empty for none. */
    public String fragment() {
        int mark = view.indexOf("::");
        return mark < 0 ? "" : view.substring(mark + 2).strip();
    }
}
