package dev.pbars.internal.render.eval;

import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Frame;
import dev.pbars.internal.render.Local;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.values.Keys;
import dev.pbars.internal.values.NameReader;
import dev.pbars.internal.values.PropertyTable;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A name that is no local of its own template: a caller's, a scope's or the header's.
 *
 * @param seesCallers whether what callers made visible counts, as it does until {@code up} steps out of this template
 * @param visible the template's own locals here, for the error
 */
public record NameLookup(
        Span span,
        NameReader reading,
        Identifier key,
        int up,
        boolean seesCallers,
        Missing missing,
        @Nullable Local visible)
        implements Eval {
    /** The variables that people write without their {@code @}. */
    public static final Set<String> VARIABLES_OF_TIME = Set.of("now", "today");

    private static final Pattern STEPS = Pattern.compile("(?:\\.\\w++|\\[[^\\[\\]]*+]){1,20}");

    @Override
    public @Nullable Object eval(Scope scope) {
        Object value = find(scope);
        return value != NameReader.ABSENT ? value : absent(scope);
    }

    /** The value, null, or {@link NameReader#ABSENT}. */
    @Nullable
    Object find(Scope scope) {
        Frame frame = scope.frame;
        if (frame.inherited != 0 && (frame.inherited & key.bit()) != 0 && seesCallers) {
            Object value = frame.inherited(key, Local::valueIn);
            if (value != NameReader.ABSENT) {
                return value;
            }
        }
        try {
            for (Scope level = scope.up(up); level != null; level = level.parent) {
                Object value = level.value == null ? NameReader.ABSENT : reading.read(level.value, frame.render.values);
                if (value != NameReader.ABSENT) {
                    return value;
                }
            }
        } catch (Exception e) {
            throw Render.placed(e, span, "reading '" + key.text() + "'");
        }
        return frame.fromHeader(key);
    }

    private @Nullable Object absent(Scope scope) {
        if (missing != Missing.FAILS) {
            return null;
        }
        if (scope.up(up) == null) {
            throw Variables.This.tooFarOut(span);
        }
        Set<String> names = new LinkedHashSet<>();
        Local.addNames(visible, names);
        String hint = null;
        for (Scope level = scope.up(up); level != null; level = level.parent) {
            Object value = scope.values().adapt(level.value);
            if (value instanceof Map<?, ?> map) {
                names.addAll(Keys.names(map));
            } else if (value != null) {
                PropertyTable table = scope.values().models().properties(value.getClass());
                names.addAll(table.names(scope.values().budget().readable()));
                hint = hint != null ? hint : table.hint(key.text());
            }
        }
        boolean inComponent = false;
        for (Frame frame = scope.frame; frame != null; frame = frame.visibleCaller()) {
            Local.addNames(frame.site == null ? null : frame.site.visible(), names);
            names.addAll(frame.header.keySet());
            inComponent = frame.site != null && frame.site.isComponent();
        }
        if (hint == null && span.text().startsWith("[")) {
            hint = "Brackets with no comma are a key. A list of one item is [" + key.text() + ",]";
        }
        Matcher steps = STEPS.matcher(span.source().text())
                .region(span.end(), span.source().text().length());
        if (hint == null
                && !inComponent
                && steps.lookingAt()
                && Suggestions.closest(key.text(), names).isEmpty()) {
            hint = "If it is optional, write " + span.text() + steps.group() + " ?? \"\"";
        }
        throw new Fault(Code.UNKNOWN_NAME, span, explain(key.text(), names, hint, inComponent))
                .suggest(key.text(), names);
    }

    /** The description of a name that is found nowhere. */
    public static String explain(String name, Collection<String> names, @Nullable String hint, boolean inComponent) {
        String suggestion = Suggestions.didYouMean(name, names);
        String advice;
        if (hint != null) {
            advice = ". " + hint + ".";
        } else if (name.contains("-") && names.contains(name.substring(0, name.indexOf('-')))) {
            advice = ". Subtraction needs spaces: " + name.replace("-", " - ") + ".";
        } else if (!suggestion.isEmpty()) {
            advice = suggestion;
        } else if (VARIABLES_OF_TIME.contains(name)) {
            advice = ". Did you mean @" + name + "?";
        } else if (inComponent) {
            advice = ". A component sees only its arguments, so pass it: " + name + "=" + name + ".";
        } else {
            boolean mayBeText = !name.isEmpty() && Character.isUpperCase(name.charAt(0));
            advice = (mayBeText ? ". Text needs quotes: '" + name + "'" : "") + ". If it is optional, write " + name
                    + " ?? \"\".";
        }
        return "unknown name '" + name + "'" + advice
                + (names.isEmpty() ? " No names are here" : " Names here: " + Suggestions.list(names));
    }
}
