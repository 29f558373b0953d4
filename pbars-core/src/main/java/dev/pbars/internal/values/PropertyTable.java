package dev.pbars.internal.values;

import dev.pbars.Html;
import dev.pbars.internal.adapters.AtomicItems;
import dev.pbars.internal.adapters.TreeView;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.source.Suggestions;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties that a template can read on one class. Rendering and checking both go by this. */
public final class PropertyTable {
    private static final List<Class<?>> FORBIDDEN = List.of(
            AnnotatedElement.class,
            Type.class,
            ClassLoader.class,
            ModuleLayer.class,
            Thread.class,
            ThreadGroup.class,
            Process.class,
            ProcessHandle.class,
            ProcessBuilder.class,
            Runtime.class,
            MethodHandle.class,
            VarHandle.class,
            MethodHandles.Lookup.class);

    /** Proxies implement interfaces from these packages, whose getters lead to the machinery behind them. */
    private static final List<String> PROXY_PACKAGES =
            List.of("org.springframework.aop.", "org.springframework.cglib.", "org.hibernate.proxy.", "groovy.lang.");

    private final Class<?> type;
    private final Map<String, Property> properties = new LinkedHashMap<>();
    private final Map<String, Property> aliases = new HashMap<>();

    /** Those such as {@code hasNext}, which are read and suggested, but are no part of the value's JSON. */
    private final Map<String, Property> predicates = new LinkedHashMap<>();

    PropertyTable(Class<?> type) {
        this.type = type;
        if (isForbidden() || ValueKind.of(type) == ValueKind.MAP) {
            return;
        }
        addBuiltIns();
        if (type.isRecord()) {
            for (RecordComponent component : type.getRecordComponents()) {
                add(properties, component.getName(), component.getAccessor(), true);
            }
        }
        // The JDK's collections gain getters from release to release, and have only their size here.
        boolean standard = JavaTypes.isJdk(type) || TreeView.class.isAssignableFrom(type) || type == AtomicItems.class;
        if (!(standard && (Collection.class.isAssignableFrom(type) || java.nio.Buffer.class.isAssignableFrom(type)))) {
            addMethodsAndFields();
        }
    }

    public boolean isForbidden() {
        for (Class<?> forbidden : FORBIDDEN) {
            if (forbidden.isAssignableFrom(type)) {
                return true;
            }
        }
        return false;
    }

    /** The property of that name as written, else with its first letter flipped. */
    public @Nullable Property find(String name) {
        return new Identifier(name).find(spelling -> properties.getOrDefault(spelling, aliases.get(spelling)), null);
    }

    /** Each property under its usual name: a record's components in their order, then the others by name. */
    public Collection<Property> properties() {
        return properties.values();
    }

    /** Why the name cannot be read here, with what to write instead. */
    public Fault missing(String name, @Nullable ReadableTypes sandbox) {
        Fault fault = new Fault(Code.UNKNOWN_PROPERTY, explainMissing(name, sandbox));
        Property meant = name.startsWith("get") ? find(name.substring(3)) : null;
        return meant != null ? fault.suggest(name, meant.name()) : fault.suggest(name, names(sandbox));
    }

    private String explainMissing(String name, @Nullable ReadableTypes sandbox) {
        String owner = JavaTypes.familiarName(type);
        if (isForbidden() || name.equalsIgnoreCase("class")) {
            return "'" + name + "' of " + owner
                    + " is never readable: templates have no access to classes, threads or reflection";
        }
        List<String> names = names(sandbox);
        String missing = owner + " has no property '" + name + "'";
        if (names.isEmpty() && sandbox != null && !sandbox.allowsWhole(type)) {
            return missing + " that the sandbox may read";
        }
        String hint = hint(name);
        if (hint != null) {
            return missing + ". " + hint;
        }
        return missing
                + Suggestions.endSentence(name, names)
                + (names.isEmpty() ? "" : " It has: " + Suggestions.list(names));
    }

    public List<String> names(@Nullable ReadableTypes sandbox) {
        return Stream.concat(properties.values().stream(), predicates.values().stream())
                .filter(property -> sandbox == null || sandbox.allows(type, property))
                .map(Property::name)
                .toList();
    }

    /** Advice for a name that the class has, but not as a property. */
    public @Nullable String hint(String name) {
        Property meant = name.startsWith("get") ? find(name.substring(3)) : null;
        if (meant != null) {
            return "Write '" + meant.name() + "', without 'get'";
        }
        boolean method = Arrays.stream(type.getMethods())
                .anyMatch(candidate -> candidate.getName().equals(name));
        if (JavaTypes.isJdk(type) || name.isEmpty() || !(method || fieldNames().contains(name))) {
            return null;
        }
        return (method ? "A template runs no method but a getter" : "A template reads no private or static field")
                + ". Add a public getter, get" + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "()";
    }

    private void addBuiltIns() {
        if (type.isArray() || Collection.class.isAssignableFrom(type)) {
            addBuiltIn("size", "sizeOf", true);
            addBuiltIn("length", "sizeOf", true);
            addBuiltIn("empty", "isEmpty", true);
            aliases.put("isEmpty", Objects.requireNonNull(properties.get("empty")));
        } else if (CharSequence.class.isAssignableFrom(type)) {
            addBuiltIn("length", "lengthOf", true);
        } else if (type == Html.class) {
            addBuiltIn("length", "lengthOf", false);
            addBuiltIn("empty", "isEmpty", false);
            addBuiltIn("blank", "isBlank", false);
        }
    }

    private void addBuiltIn(String name, String method, boolean structural) {
        try {
            add(properties, name, Sizes.class.getMethod(method, Object.class), structural);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    private void addMethodsAndFields() {
        Set<String> fields = fieldNames();
        List<Method> methods = readers();
        for (Method method : methods) {
            String name = getterName(method, fields);
            if (name != null) {
                add(properties, name, method, false);
                if (method.getName().startsWith("is")) {
                    add(aliases, method.getName(), method, false);
                }
            }
        }
        for (Method method : methods) {
            String name = method.getName();
            boolean ofEnum =
                    method.getDeclaringClass() == Enum.class && (name.equals("name") || name.equals("ordinal"));
            if (ofEnum || (fields.contains(name) && !aliases.containsKey(name))) {
                add(properties, name, method, false);
            } else if (type.isRecord() && !JavaTypes.isJdk(type)) {
                boolean worthSuggesting =
                        getterName(method, fields) == null && !name.equals("hashCode") && !name.equals("toString");
                add(worthSuggesting ? properties : aliases, name, method, false);
            }
        }
        for (Field field : JavaTypes.isJdk(type) ? new Field[0] : type.getFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                properties.putIfAbsent(
                        field.getName(),
                        new Property(field.getName(), field, field.getGenericType(), false, !field.trySetAccessible()));
            }
        }
        addPredicates(methods);
    }

    /** An iterator's {@code hasNext()} may wait for an item or use one up, so it is left out. */
    private void addPredicates(List<Method> methods) {
        if (JavaTypes.isJdk(type)
                || Iterator.class.isAssignableFrom(type)
                || Enumeration.class.isAssignableFrom(type)) {
            return;
        }
        for (Method method : methods) {
            String name = method.getName();
            if (name.length() > 3
                    && name.startsWith("has")
                    && Character.isUpperCase(name.charAt(3))
                    && Coercions.boxed(method.getReturnType()) == Boolean.class
                    && find(name) == null) {
                add(predicates, name, method, false);
            }
        }
        aliases.putAll(predicates);
    }

    /** The public methods that take nothing and give something, by name, and with each bridge after its original. */
    private List<Method> readers() {
        Set<String> hidden = new HashSet<>(List.of("getClass"));
        if (type == URL.class) {
            hidden.add("getContent");
        }
        for (Class<?> supertype : JavaTypes.supertypes(type)) {
            for (String prefix : PROXY_PACKAGES) {
                if (supertype.getName().startsWith(prefix)) {
                    Arrays.stream(supertype.getMethods()).forEach(method -> hidden.add(method.getName()));
                }
            }
        }
        Map<String, Method> readers = new TreeMap<>();
        for (Method method : type.getMethods()) {
            if (method.getParameterCount() == 0
                    && method.getReturnType() != void.class
                    && !Modifier.isStatic(method.getModifiers())
                    && !hidden.contains(method.getName())
                    && !(method.isBridge() && readers.containsKey(method.getName()))) {
                readers.put(method.getName(), method);
            }
        }
        return new ArrayList<>(readers.values());
    }

    private static @Nullable String getterName(Method method, Set<String> fields) {
        // Kotlin adds a hash to the getter of a property whose type is a value class, as in getId-CP3KLY8.
        int hash = method.getName().indexOf('-');
        String name = hash < 0 ? method.getName() : method.getName().substring(0, hash);
        boolean truth = method.getReturnType() == boolean.class || method.getReturnType() == Boolean.class;
        String rest =
                name.startsWith("get") ? name.substring(3) : name.startsWith("is") && truth ? name.substring(2) : "";
        // getAndIncrement and its kin would change the model.
        if (rest.isEmpty() || (rest.startsWith("And") && JavaTypes.isJdk(method.getDeclaringClass()))) {
            return null;
        }
        if (Character.isLowerCase(rest.codePointAt(0))) {
            return fields.contains(rest) ? rest : null;
        }
        return rest.length() > 1 && Character.isUpperCase(rest.charAt(1)) ? rest : Identifier.flip(rest);
    }

    private Set<String> fieldNames() {
        Set<String> names = new HashSet<>();
        for (Class<?> owner = type; owner != null && !JavaTypes.isJdk(owner); owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    names.add(field.getName());
                }
            }
        }
        return names;
    }

    private void add(Map<String, Property> into, String name, Method method, boolean structural) {
        Method open = accessible(method);
        if (open != null || !JavaTypes.isJdk(type)) {
            Method used = Objects.requireNonNullElse(open, method);
            into.putIfAbsent(name, new Property(name, used, method.getGenericReturnType(), structural, open == null));
        }
    }

    /** The method itself, or the same one as a supertype declares it when the class is closed to PBars. */
    private @Nullable Method accessible(Method method) {
        if (method.trySetAccessible()) {
            return method;
        }
        for (Class<?> supertype : JavaTypes.supertypes(type)) {
            for (Method other : supertype.getMethods()) {
                if (other.getName().equals(method.getName())
                        && other.getParameterCount() == 0
                        && !Modifier.isStatic(other.getModifiers())
                        && other.trySetAccessible()) {
                    return other;
                }
            }
        }
        return null;
    }
}
