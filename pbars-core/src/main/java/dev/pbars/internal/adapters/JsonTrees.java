package dev.pbars.internal.adapters;

import dev.pbars.internal.source.Fault;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the adapter for one class of node of Jackson 2 or 3, Gson, JSON-P or org.json. */
public final class JsonTrees {
    private static final String JACKSON_2 = "com.fasterxml.jackson.databind.";
    private static final String JACKSON_3 = "tools.jackson.databind.";
    private static final String GSON = "com.google.gson.";
    private static final String JSON_P = "jakarta.json.";
    private static final String OLD_JSON_P = "javax.json.";
    private static final String ORG_JSON = "org.json.";

    /** The types whose public methods and fields are used here, which a native image must keep. */
    public static final List<String> TYPES = typeNames();

    /** Parsing takes quadratic time, so a longer number stays text. */
    private static final int MOST_DIGITS = 10_000;

    private static final int DIGITS_IN_A_LONG = 18;

    private final Map<String, Class<?>> supertypes;
    private final String library;

    private JsonTrees(Map<String, Class<?>> supertypes, String library) {
        this.supertypes = supertypes;
        this.library = library;
    }

    private static List<String> typeNames() {
        List<String> names = new ArrayList<>();
        for (String jackson : List.of(JACKSON_2, JACKSON_3)) {
            names.addAll(List.of(jackson + "JsonNode", jackson + "node.NullNode", jackson + "node.POJONode"));
        }
        for (String jsonP : List.of(JSON_P, OLD_JSON_P)) {
            names.addAll(List.of(jsonP + "JsonValue", jsonP + "JsonString", jsonP + "JsonNumber"));
        }
        names.addAll(List.of(GSON + "JsonObject", GSON + "JsonArray", GSON + "JsonPrimitive", GSON + "JsonNull"));
        names.addAll(List.of(ORG_JSON + "JSONObject", ORG_JSON + "JSONArray", "java.util.Map", "java.util.List"));
        return List.copyOf(names);
    }

    /** The package of the JSON library that the type is from, or null. */
    static @Nullable String libraryOf(Class<?> type) {
        for (String library : List.of(JACKSON_2, JACKSON_3, GSON, JSON_P, OLD_JSON_P, ORG_JSON)) {
            if (type.getName().startsWith(library)) {
                return library;
            }
        }
        return null;
    }

    static @Nullable BuiltInAdapter adapterOf(List<Class<?>> supertypes) {
        for (Class<?> supertype : supertypes) {
            String library = libraryOf(supertype);
            BuiltInAdapter adapter =
                    library == null ? null : of(supertypes, library).adapter(supertypes.get(0));
            if (adapter != null) {
                return adapter;
            }
        }
        return null;
    }

    private static JsonTrees of(List<Class<?>> supertypes, String library) {
        Map<String, Class<?>> named = new HashMap<>();
        supertypes.forEach(type -> named.put(type.getName(), type));
        return new JsonTrees(named, library);
    }

    private @Nullable BuiltInAdapter adapter(Class<?> type) {
        return switch (library) {
            case JACKSON_2, JACKSON_3 ->
                is("JsonNode")
                        ? new BuiltInAdapter(
                                jackson(), constant("JsonNode", "node.NullNode", "instance"), is("node.ObjectNode"))
                        : null;
            case GSON ->
                is("JsonElement")
                        ? new BuiltInAdapter(gson(), constant("JsonElement", "JsonNull", "INSTANCE"), is("JsonObject"))
                        : null;
            case ORG_JSON -> orgJson(type);
            default ->
                is("JsonValue")
                        ? new BuiltInAdapter(jsonP(), constant("JsonValue", "JsonValue", "NULL"), is("JsonObject"))
                        : null;
        };
    }

    private Function<Object, @Nullable Object> jackson() {
        boolean two = library.equals(JACKSON_2);
        Class<?> node = type("JsonNode");
        if (is("node.ObjectNode")) {
            return object(
                    LibraryMethod.of(node, "get", String.class), node, two ? "fieldNames" : "propertyNames", "size");
        } else if (is("node.ArrayNode")) {
            return array(node, "get", "size");
        } else if (is("node.NullNode") || is("node.MissingNode")) {
            return value -> null;
        } else if (is("node.POJONode")) {
            return LibraryMethod.of(type("node.POJONode"), "getPojo")::call;
        } else if (is("node.NumericNode")) {
            return LibraryMethod.of(node, "numberValue")::call;
        }
        return LibraryMethod.of(node, is("node.BooleanNode") ? "booleanValue" : two ? "asText" : "asString")::call;
    }

    private Function<Object, @Nullable Object> gson() {
        if (is("JsonObject")) {
            return object(
                    LibraryMethod.of(type("JsonObject"), "get", String.class), type("JsonObject"), "keySet", "size");
        } else if (is("JsonArray")) {
            return array(type("JsonArray"), "get", "size");
        } else if (!is("JsonPrimitive")) {
            return is("JsonNull") ? value -> null : Object::toString;
        }
        Class<?> primitive = type("JsonPrimitive");
        LibraryMethod isNumber = LibraryMethod.of(primitive, "isNumber");
        LibraryMethod isBoolean = LibraryMethod.of(primitive, "isBoolean");
        LibraryMethod number = LibraryMethod.of(primitive, "getAsNumber");
        LibraryMethod truth = LibraryMethod.of(primitive, "getAsBoolean");
        LibraryMethod text = LibraryMethod.of(primitive, "getAsString");
        return value -> (Boolean) isNumber.get(value)
                ? exact((Number) number.get(value))
                : ((Boolean) isBoolean.get(value) ? truth : text).get(value);
    }

    /** Gson keeps a parsed number as its text, in a class of its own. */
    private static Object exact(Number number) {
        if (!number.getClass().getName().startsWith(GSON)) {
            return number;
        }
        String digits = number.toString();
        try {
            return digits.length() > MOST_DIGITS ? digits : narrowed(new BigDecimal(digits));
        } catch (NumberFormatException notFinite) {
            return number.doubleValue();
        }
    }

    /** A whole number gets the type that it would have in a model, and so the same format. */
    private static Object narrowed(BigDecimal number) {
        if (number.scale() != 0) {
            return number;
        } else if (number.precision() > DIGITS_IN_A_LONG) {
            BigInteger whole = number.toBigInteger();
            return whole.bitLength() < Long.SIZE ? (Object) whole.longValue() : whole;
        }
        long whole = number.longValue();
        return (int) whole == whole ? (Object) (int) whole : (Object) whole;
    }

    private Function<Object, @Nullable Object> jsonP() {
        if (is("JsonObject")) {
            return object(LibraryMethod.of(Map.class, "get", Object.class), Map.class, "keySet", "size");
        } else if (is("JsonArray")) {
            return array(List.class, "get", "size");
        } else if (is("JsonString")) {
            return LibraryMethod.of(type("JsonString"), "getString")::call;
        } else if (is("JsonNumber")) {
            LibraryMethod decimal = LibraryMethod.of(type("JsonNumber"), "bigDecimalValue");
            return value -> narrowed((BigDecimal) decimal.get(value));
        }
        LibraryMethod valueType = LibraryMethod.of(type("JsonValue"), "getValueType");
        return value -> switch (((Enum<?>) valueType.get(value)).name()) {
            case "TRUE" -> true;
            case "FALSE" -> false;
            case "NULL" -> null;
            default -> value.toString();
        };
    }

    /** Its leaves are Java's own values, but for one constant. The methods are those that Android's version has too. */
    private @Nullable BuiltInAdapter orgJson(Class<?> type) {
        if (is("JSONObject")) {
            Class<?> owner = type("JSONObject");
            return new BuiltInAdapter(
                    object(LibraryMethod.of(owner, "opt", String.class), owner, "keys", "length"),
                    constant("JSONObject", "JSONObject", "NULL"),
                    true);
        } else if (is("JSONArray")) {
            return new BuiltInAdapter(
                    array(type("JSONArray"), "opt", "length"), constant("JSONArray", "JSONObject", "NULL"), false);
        }
        Object none = type.getName().startsWith(ORG_JSON + "JSONObject$")
                ? constant(type.getName().substring(ORG_JSON.length()), "JSONObject", "NULL")
                : null;
        return none != null && none.getClass() == type ? new BuiltInAdapter(value -> null, none, false) : null;
    }

    private static Function<Object, @Nullable Object> object(
            LibraryMethod member, Class<?> owner, String keys, String size) {
        ObjectView.Methods methods =
                new ObjectView.Methods(member, LibraryMethod.of(owner, keys), LibraryMethod.of(owner, size));
        return node -> new ObjectView(node, methods);
    }

    private static Function<Object, @Nullable Object> array(Class<?> owner, String item, String size) {
        LibraryMethod items = LibraryMethod.of(owner, item, int.class);
        LibraryMethod count = LibraryMethod.of(owner, size);
        return node -> new ArrayView(node, items, (Integer) count.get(node));
    }

    private boolean is(String name) {
        return supertypes.containsKey(library + name);
    }

    private Class<?> type(String name) {
        return Objects.requireNonNull(supertypes.get(library + name));
    }

    /** A static field of the library, as the loader of one of the supertypes has it. */
    private Object constant(String supertype, String owner, String field) {
        try {
            return Objects.requireNonNull(
                    Class.forName(library + owner, true, type(supertype).getClassLoader())
                            .getField(field)
                            .get(null));
        } catch (ReflectiveOperationException e) {
            throw Fault.thrownBy("reading " + owner + "." + field, e);
        }
    }
}
