package dev.pbars.internal.encoding.html;

import static dev.pbars.internal.encoding.FrontEnd.DATASTAR;
import static dev.pbars.internal.encoding.FrontEnd.HYPERSCRIPT;
import static dev.pbars.internal.encoding.FrontEnd.KNOCKOUT;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.FrontEnd;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.script.HtmxValue;
import dev.pbars.internal.encoding.script.HyperscriptState;
import dev.pbars.internal.encoding.script.ScriptPrefix;
import dev.pbars.internal.encoding.script.ScriptState;
import dev.pbars.internal.encoding.text.PlainText;
import dev.pbars.internal.encoding.url.UrlState;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The attributes that front-end libraries read, and the language of each. */
final class FrontEndAttributes {
    /** Each group names the versions whose source it was read from. A {@code *} stands for the rest of a name. */
    private static final List<Row> TABLE = List.of(
            // htmx 2.0.11 and 4.0.1, with the extensions that come with 4.0.1.
            always(
                    ScriptState.START,
                    "hx-on* hx-live hx-live:* hx-live-* hx-vals hx-vars hx-headers hx-request hx-config"),
            always(ScriptPrefix.htmx(UrlState.LINK), "hx-get hx-post hx-put hx-patch hx-delete hx-query hx-action"),
            always(ScriptPrefix.htmx(UrlState.LINK), "hx-sse:connect hx-sse-connect sse-connect data-sse-connect"),
            always(ScriptPrefix.htmx(UrlState.LINK), "hx-multipart:connect hx-multipart-connect"),
            always(HtmxValue.SOCKET, "hx-ws:connect hx-ws-connect ws-connect data-ws-connect"),
            always(UrlState.LINK, "hx-push-url hx-replace-url"),
            always(ScriptPrefix.htmx(PlainText.FOR_MACHINES), "hx-confirm"),
            always(HtmxValue.EVENTS, "hx-trigger hx-preload"),
            always(HtmxValue.SETTINGS, "hx-boost hx-status:* hx-status-*"),

            // Alpine 3.17.6 and its plugins. The first rows hold a name, a selector, classes, a mask or nothing.
            always(PlainText.FOR_MACHINES, "x-ref x-teleport x-teleport.* x-cloak x-ignore x-ignore.* x-mask"),
            always(PlainText.FOR_MACHINES, "x-transition x-transition:* x-transition.* x-collapse x-collapse.*"),
            always(PlainText.FOR_MACHINES, "x-sort:group x-sort:handle"),
            always(ScriptState.START, "x-* @* :*"),

            // Vue 3.5.48, which shares @ and : with Alpine.
            always(ScriptState.START, "v-* .* #*"),

            // Datastar 1.0.0-beta.11 and 1.0.0-RC.5, which put a hyphen before a key. The names with a colon, data-init
            // and those of Datastar Pro are from its reference. data-bind, data-ref and data-indicator hold a name.
            always(ScriptState.START, "data-signals data-signals:* data-signals-* data-json-signals"),
            always(ScriptState.START, "data-computed data-computed:* data-computed-*"),
            always(
                    ScriptState.START,
                    "data-on:* data-attr:* data-class:* data-style:* data-animate:* data-match-media:*"),
            always(ScriptState.START, "data-on-intersect data-on-interval data-on-raf data-on-signal-*"),
            whenNamed(DATASTAR, ScriptState.START, "data-text data-show data-effect data-init data-on-*"),
            whenNamed(
                    DATASTAR,
                    ScriptState.START,
                    "data-attr data-attr-* data-class data-class-* data-style data-style-*"),
            whenNamed(
                    DATASTAR,
                    ScriptState.START,
                    "data-animate data-custom-validity data-query-string data-replace-url"),
            whenNamed(DATASTAR, ScriptState.START, "data-persist data-persist:* data-persist-* data-view-transition"),

            // hyperscript 0.9.93.
            always(HyperscriptState.START, "_"),
            whenNamed(HYPERSCRIPT, HyperscriptState.START, "script data-script"),

            // Knockout 3.5.3.
            whenNamed(KNOCKOUT, ScriptState.START, "data-bind params"));

    /** With an {@code owner}, plain sites use the names for data, so the row counts only if that library is named. */
    private record Row(@Nullable FrontEnd owner, State start, List<String> patterns) {
        boolean has(String name) {
            for (String pattern : patterns) {
                if (pattern.endsWith("*")
                        ? name.regionMatches(0, pattern, 0, pattern.length() - 1)
                        : name.equals(pattern)) {
                    return true;
                }
            }
            return false;
        }
    }

    private FrontEndAttributes() {}

    private static Row always(State start, String patterns) {
        return new Row(null, start, List.of(patterns.split(" ")));
    }

    private static Row whenNamed(FrontEnd owner, State start, String patterns) {
        return new Row(owner, start, List.of(patterns.split(" ")));
    }

    /** The state at the start of the attribute's value, or null if no library reads it. The name is in lower case. */
    static @Nullable State startOf(String attribute, Set<FrontEnd> named) {
        String name = withoutAlias(attribute);
        // Only Datastar writes modifiers in this way, as in data-on-click__once.
        int modifiers = name.startsWith("data-") ? name.indexOf("__") : -1;
        if (modifiers >= 0) {
            name = name.substring(0, modifiers);
        } else if (name.startsWith("hx-")) {
            name = withoutModifier(withoutModifier(name, "append"), "inherited");
        }
        for (Row row : TABLE) {
            FrontEnd owner = row.owner();
            if ((owner == null || named.contains(owner) || (owner == DATASTAR && modifiers >= 0)) && row.has(name)) {
                return row.start();
            }
        }
        return null;
    }

    /** htmx also reads {@code data-hx-get}, and Datastar has a build that reads {@code data-star-text}. */
    private static String withoutAlias(String name) {
        if (name.startsWith("data-hx-")) {
            return name.substring("data-".length());
        }
        return name.startsWith("data-star-") ? "data-" + name.substring("data-star-".length()) : name;
    }

    /** A colon stands before a modifier of htmx, unless the page has chosen another {@code metaCharacter}. */
    private static String withoutModifier(String name, String modifier) {
        int separator = name.length() - modifier.length() - 1;
        return name.endsWith(modifier) && !Ascii.isLetter(name.charAt(separator)) ? name.substring(0, separator) : name;
    }
}
