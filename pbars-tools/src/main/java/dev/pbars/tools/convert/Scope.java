package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Value.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** What is in force at one place of a template. Each change gives a new one. */
final class Scope {
    /** The arguments by which a fragment gets its caller's {@code th:object}. */
    static final String SELECTION = "selection";

    static final String FORM = "formName";

    /** The status variable of the loop at that depth. */
    record Status(int depth, Value items) {}

    /** {@code object} is written anew for each place, since a loop in between changes how a name is reached. */
    record Selected(Function<Scope, Value> object, @Nullable Value form) {}

    /** {@code earlier} collects the values of the cases so far. */
    record Switch(Value value, List<Value> earlier) {}

    final Conversion conversion;
    final Target target;
    private final Map<String, Value> locals = new HashMap<>();
    private final Map<String, Status> statuses = new HashMap<>();
    /** The type of each loop's item, from the outermost in. */
    private final List<ResolvableType> loops = new ArrayList<>();

    Facts facts = Facts.NONE;

    /** For some names, the sets that take the name when it is read. */
    private final Map<String, Set<String>> watched = new HashMap<>();

    private boolean inItem;

    @Nullable
    Selected selected;

    @Nullable
    Switch choosing;

    /** The value of the closest {@code th:inline}. */
    String inline = "html";

    /** Whether this is the content of a script or a style element. */
    boolean inCode;

    boolean inBoundSelect;

    /** Whether white space shows here, as in a {@code pre}. */
    boolean keepsSpace;

    Scope(Conversion conversion, Target target) {
        this.conversion = conversion;
        this.target = target;
    }

    Scope copy() {
        Scope copy = new Scope(conversion, target);
        copy.locals.putAll(locals);
        copy.statuses.putAll(statuses);
        copy.loops.addAll(loops);
        copy.facts = facts;
        copy.watched.putAll(watched);
        copy.inItem = inItem;
        copy.selected = selected;
        copy.choosing = choosing;
        copy.inline = inline;
        copy.inCode = inCode;
        copy.keepsSpace = keepsSpace;
        copy.inBoundSelect = inBoundSelect;
        return copy;
    }

    Scope with(String name, Value value) {
        Scope inner = copy();
        inner.locals.put(name, value);
        inner.statuses.remove(name);
        inner.watched.remove(name);
        inner.facts = facts.without(name);
        return inner;
    }

    /** Adds to {@code read} each of these names that is read with the meaning that it has here. */
    Scope watching(Set<String> names, Set<String> read) {
        Scope inner = copy();
        names.forEach(name -> inner.watched.put(name, read));
        return inner;
    }

    /** Where the condition holds. */
    Scope given(Value condition) {
        Scope inner = copy();
        inner.facts = facts.given(Operators.tested(condition));
        return inner;
    }

    Scope inLoop(String name, Value item, String status, Value items) {
        Scope inner = with(name, item);
        inner.loops.add(item.type());
        inner.facts = inner.facts.without(status);
        inner.locals.remove(status);
        inner.statuses.put(status, new Status(inner.loops.size(), items));
        return inner;
    }

    /** Inside a projection or a selection. */
    Scope inItem() {
        Scope inner = copy();
        inner.inItem = true;
        inner.facts = Facts.NONE;
        return inner;
    }

    boolean isInItem() {
        return inItem;
    }

    boolean isLocal(String name) {
        return locals.containsKey(name);
    }

    boolean isStatus(String name) {
        return statuses.containsKey(name);
    }

    /** In a loop PBars looks among the item's properties first, and Thymeleaf never does. */
    boolean isShadowed(String name) {
        return inItem || loops.stream().anyMatch(item -> ModelTypes.mayHave(item, name));
    }

    Value variable(String name) {
        Set<String> read = watched.get(name);
        if (read != null) {
            read.add(name);
        }
        return facts.narrow(declared(name));
    }

    private Value declared(String name) {
        Value local = locals.get(name);
        if (local != null) {
            return local;
        } else if (isStatus(name)) {
            Map<String, Value> status = new LinkedHashMap<>();
            Stream.of("index", "count", "size", "first", "last", "even", "odd")
                    .forEach(property -> status.put(property, status(name, property)));
            return Operators.map(status);
        } else if (target.isCalled && Value.isName(name)) {
            target.reads(name, isShadowed(name));
            return conversion.callers.variable(target, name);
        }
        Value root = isShadowed(name) || !Value.isName(name)
                ? Value.unknown("@root").property(name, false)
                : Value.unknown(name);
        ResolvableType type = target.model.get(name);
        return type == null ? root.optional(true) : root.optional(true).typed(type);
    }

    Value status(String name, String property) {
        Status status = Objects.requireNonNull(statuses.get(name));
        String loop = "@" + "../".repeat(loops.size() - status.depth());
        return switch (property) {
            case "index" -> Value.of(loop + "index", Value.ATOM, Kind.WHOLE);
            case "count" -> Value.of(loop + "number", Value.ATOM, Kind.WHOLE);
            case "first", "last" -> Value.of(loop + property, Value.ATOM, Kind.BOOLEAN);
            case "even", "odd" ->
                Value.of(loop + "number % 2 == " + (property.equals("odd") ? 1 : 0), Value.COMPARISON, Kind.BOOLEAN);
            case "size" -> status.items().pipe("Count", Kind.WHOLE).nullable(false);
            case "current" -> Value.unknown("../".repeat(loops.size() - status.depth()) + "this");
            default -> throw new Unconvertible("A loop's status has no '" + property + "'. Correct it.");
        };
    }

    /** The object of {@code *{}}; null where that means the same as {@code ${}}. */
    @Nullable
    Value selection() {
        if (selected != null) {
            return selected.object().apply(this);
        } else if (!target.isCalled) {
            return null;
        }
        target.readsSelection = true;
        return Value.unknown(SELECTION);
    }

    /** The name of the form object in the model. */
    Value form() {
        if (selected == null && target.isCalled) {
            target.readsForm = true;
            return Value.of(FORM, Value.ATOM, Kind.TEXT);
        }
        Value form = selected == null ? null : selected.form();
        if (form == null) {
            throw new Unconvertible(
                    "No th:object names this field's form. Write its whole path, as {{'owner.name' | Bind}}.");
        }
        return form;
    }

    boolean hasForm() {
        return selected == null ? target.isCalled : selected.form() != null;
    }
}
