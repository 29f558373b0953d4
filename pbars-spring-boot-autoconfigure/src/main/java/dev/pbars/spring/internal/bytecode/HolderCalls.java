package dev.pbars.spring.internal.bytecode;

import dev.pbars.internal.inferred.KnownText;
import dev.pbars.internal.values.JavaTypes;
import dev.pbars.internal.values.StaticType;
import dev.pbars.spring.internal.bytecode.MethodCode.Member;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.Type;
import org.springframework.ui.Model;
import org.springframework.ui.ModelMap;

/** The methods of Spring's models and of maps, which are known rather than read. */
final class HolderCalls {
    private static final String MODEL_AND_VIEW = "org.springframework.web.servlet.ModelAndView";
    private static final String FRAGMENTS = "org.springframework.web.servlet.view.FragmentsRendering";
    private static final Set<String> EMPTY_WHEN_MADE = Set.of(
            MODEL_AND_VIEW,
            "org.springframework.ui.ModelMap",
            "org.springframework.ui.ExtendedModelMap",
            "org.springframework.ui.ConcurrentModel",
            "java.util.HashMap",
            "java.util.LinkedHashMap",
            "java.util.TreeMap",
            "java.util.concurrent.ConcurrentHashMap");

    private static final Set<String> ADDING_NOTHING = Set.of(
            "get",
            "getOrDefault",
            "getAttribute",
            "containsAttribute",
            "containsKey",
            "containsValue",
            "size",
            "isEmpty",
            "keySet",
            "values",
            "entrySet",
            "forEach",
            "remove",
            "clear",
            "toString",
            "getViewName",
            "getView",
            "hasView",
            "isReference",
            "isViewReference",
            "wasCleared",
            "getStatus",
            "setStatus",
            "isRequestHandled",
            "setRequestHandled");

    private static final Set<String> GIVING_ITSELF = Set.of(
            "asMap",
            "getModel",
            "getModelMap",
            "getDefaultModel",
            "getFlashAttributes",
            "build",
            "status",
            "header",
            "headers");

    private final Analysis analysis;

    HolderCalls(Analysis analysis) {
        this.analysis = analysis;
    }

    /** Goes by name where Spring MVC need not be on the class path. */
    static boolean isSpringHolder(Class<?> type) {
        String name = type.getName();
        return name.startsWith("org.springframework.")
                && (Model.class.isAssignableFrom(type)
                        || ModelMap.class.isAssignableFrom(type)
                        || name.equals(MODEL_AND_VIEW)
                        || name.endsWith(".ModelAndViewContainer")
                        || name.startsWith(FRAGMENTS));
    }

    Value create(Class<?> type) {
        if (type == StringBuilder.class) {
            return Value.ofTexts(Set.of("")).as(StaticType.of(type));
        }
        return EMPTY_WHEN_MADE.contains(type.getName())
                ? Value.of(StaticType.of(type), analysis.newHolder())
                : Value.of(StaticType.of(type));
    }

    /** An array of entries is how a map's content is passed to {@code Map.ofEntries} and Kotlin's {@code mapOf}. */
    Value createArray(Class<?> item) {
        StaticType type = StaticType.resolve(item.arrayType(), Map.of());
        return item == Map.Entry.class || item.getName().equals("kotlin.Pair")
                ? Value.of(type, analysis.newHolder())
                : Value.of(type);
    }

    void storeInArray(Value array, Value item) {
        if (array.holders().isEmpty()) {
            analysis.escape(item, "an array");
        } else {
            putAll(array, item);
        }
    }

    /** Null for a call that is none of these. */
    @Nullable
    Value call(Class<?> owner, Member member, List<Value> arguments, boolean isStatic, StaticType result) {
        Type[] parameters = Type.getArgumentTypes(member.descriptor());
        if (isStatic) {
            return ofFactory(owner, member.name(), arguments, result);
        }
        Value self = arguments.get(0);
        List<Value> rest = arguments.subList(1, arguments.size());
        if (self.holders().isEmpty()
                || !(isSpringHolder(owner) || (JavaTypes.isJdk(owner) && Map.class.isAssignableFrom(owner)))) {
            return null;
        }
        switch (member.name()) {
            case "<init>" -> construct(owner, self, rest, parameters);
            case "addAttribute", "addObject" -> {
                // On RedirectAttributes, these go into the URL.
                if (!self.holders().stream().allMatch(analysis::isFlash)) {
                    add(self, rest);
                }
            }
            case "addFlashAttribute" -> add(self, rest);
            case "put", "putIfAbsent" -> {
                add(self, rest);
                return Value.UNKNOWN;
            }
            case "addAllAttributes", "mergeAttributes", "addAllObjects", "putAll" -> {
                if (member.name().equals("putAll") || !self.holders().stream().allMatch(analysis::isFlash)) {
                    putAll(self, rest.get(0));
                }
            }
            case "setViewName", "setView" -> addView(self, rest.get(0));
            case "fragment", "fragments" -> addFragment(self, rest);
            default -> {
                if (!GIVING_ITSELF.contains(member.name())) {
                    return ADDING_NOTHING.contains(member.name()) ? Value.of(result) : null;
                }
            }
        }
        return self.as(result);
    }

    private @Nullable Value ofFactory(Class<?> owner, String name, List<Value> arguments, StaticType result) {
        boolean ofLibrary = JavaTypes.isJdk(owner) || owner.getName().startsWith("kotlin.");
        String method = ofLibrary ? owner.getSimpleName() + "." + name : "";
        boolean listsViews = Collection.class.isAssignableFrom(result.raw())
                && result.item().raw().getName().equals(MODEL_AND_VIEW)
                && (method.equals("List.of") || method.equals("Set.of"));
        if (owner.getName().equals(FRAGMENTS) || listsViews) {
            Value fragments = Value.of(result, analysis.newHolder());
            if (listsViews) {
                arguments.forEach(view -> addFragment(fragments, List.of(view)));
            } else {
                addFragment(fragments, arguments);
            }
            return fragments;
        }
        switch (method) {
            case "Map.of",
                    "Map.entry",
                    "Collections.singletonMap",
                    "Collections.emptyMap",
                    "MapsKt.emptyMap",
                    "TuplesKt.to" -> {
                Value map = Value.of(result, analysis.newHolder());
                for (int i = 0; i < arguments.size(); i += 2) {
                    add(map, arguments.subList(i, i + 2));
                }
                return map;
            }
            case "Map.ofEntries",
                    "Map.copyOf",
                    "Collections.unmodifiableMap",
                    "MapsKt.mapOf",
                    "MapsKt.mutableMapOf",
                    "MapsKt.hashMapOf" -> {
                Value map = Value.of(result, analysis.newHolder());
                arguments.forEach(entries -> putAll(map, entries));
                return map;
            }
            default -> {
                return null;
            }
        }
    }

    private void construct(Class<?> owner, Value self, List<Value> arguments, Type[] parameters) {
        int first = owner.getName().equals(MODEL_AND_VIEW) && parameters.length > 0 ? 1 : 0;
        if (first == 1) {
            addView(self, arguments.get(0));
        }
        String next = parameters.length > first ? parameters[first].getClassName() : "";
        if (next.endsWith("Map")) {
            putAll(self, arguments.get(first));
        } else if (next.equals("java.lang.String") || next.equals("java.lang.Object")) {
            add(self, arguments.subList(first, arguments.size()));
        }
    }

    private static void addView(Value self, Value view) {
        boolean redirects = view.type().raw().getSimpleName().equals("RedirectView");
        self.holders().forEach(holder -> holder.views().addAll(redirects ? Set.of("redirect:") : view.texts()));
    }

    /** Takes a name, a name and a map, or one or more {@code ModelAndView}s. */
    private void addFragment(Value self, List<Value> arguments) {
        Value last = arguments.get(arguments.size() - 1);
        addView(self, arguments.get(0));
        if (last.type().raw() != String.class) {
            putAll(self, last);
            for (Holder view : last.holders()) {
                self.holders().forEach(holder -> holder.views().addAll(Set.copyOf(view.views())));
            }
        }
    }

    /** Takes a name and a value, or a value alone. */
    private void add(Value self, List<Value> arguments) {
        Value value = arguments.get(arguments.size() - 1);
        analysis.escape(value, "another model");
        Set<String> names = arguments.size() == 2
                ? arguments.get(0).texts()
                : ConventionalNames.ofValue(value.type(), analysis.classes());
        for (Holder holder : self.holders()) {
            for (String name : names) {
                if (name.indexOf(KnownText.GAP) >= 0) {
                    holder.open(analysis.position(), analysis.origin() + " computes an attribute's name");
                } else {
                    holder.put(analysis.position(), name, value.type(), analysis.origin());
                }
            }
        }
    }

    private void putAll(Value self, Value source) {
        for (Holder holder : self.holders()) {
            source.holders().forEach(other -> holder.putAll(analysis.position(), other));
            if (source.mayBeForeign()) {
                holder.open(analysis.position(), analysis.origin() + " adds a map that was filled elsewhere");
            }
        }
    }
}
