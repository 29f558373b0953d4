package dev.pbars.spring.internal.inference;

import dev.pbars.internal.inferred.KnownText;
import dev.pbars.internal.inferred.ViewModel;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.values.StaticType;
import dev.pbars.spring.internal.bytecode.Attributes;
import dev.pbars.spring.internal.bytecode.Generics;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.PatternMatchUtils;

/** Each template's model, from the renderings of all handlers. */
public final class ViewModels {
    private static final String GAP = String.valueOf(KnownText.GAP);

    private final List<Rendering> renderings;
    private final Map<String, ViewModel> byTemplate = new TreeMap<>();
    private final Set<String> allNames = new HashSet<>();
    private final boolean mayGiveAnyName;

    /**
     * Merges the renderings.
     *
     * @param before what any model may start with, and a handler's own attributes replace: the flash attributes
     * @param after what is added to any model once its handler is done
     * @param templateOf null for a view name that is not PBars'
     */
    public ViewModels(
            List<Rendering> renderings,
            Attributes before,
            Attributes after,
            Function<String, @Nullable String> templateOf,
            Supplier<Collection<String>> templates) {
        this.renderings = renderings;
        Map<String, List<Rendering>> certain = new TreeMap<>();
        List<Rendering> computed = new ArrayList<>();
        for (Rendering rendering : renderings) {
            allNames.addAll(rendering.model().byName().keySet());
            String page = rendering.page();
            int gap = page.indexOf(KnownText.GAP);
            List<String> meant;
            if (gap < 0) {
                String template = templateOf.apply(page);
                meant = template == null ? List.of() : List.of(template);
            } else if (gap == page.length() - 1 && page.endsWith("." + GAP)) {
                // Only the extension is computed.
                meant = templates.get().stream()
                        .filter(name -> mayBe(page, name))
                        .toList();
            } else {
                meant = List.of();
                computed.add(rendering);
            }
            meant.forEach(name ->
                    certain.computeIfAbsent(name, key -> new ArrayList<>()).add(rendering));
        }
        mayGiveAnyName = computed.stream()
                .filter(one -> one.model().openBecause() != null)
                .anyMatch(one -> certain.keySet().stream().anyMatch(template -> mayBe(one.page(), template)));
        certain.forEach((template, own) -> byTemplate.put(
                template,
                merge(
                        template,
                        own,
                        computed.stream()
                                .filter(one -> mayBe(one.page(), template))
                                .toList(),
                        before,
                        after)));
    }

    private static boolean mayBe(String computedName, String template) {
        String pattern = computedName.replace(KnownText.GAP, '*').replaceFirst("^/", "");
        return PatternMatchUtils.simpleMatch(pattern, template)
                || PatternMatchUtils.simpleMatch(pattern + ".*", template);
    }

    /** A handler with a computed name may give more, but takes nothing from what the view's own handlers must give. */
    private static ViewModel merge(
            String template, List<Rendering> own, List<Rendering> computed, Attributes before, Attributes after) {
        Attributes all = new Attributes();
        own.forEach(rendering -> all.addAll(rendering.model()));
        for (Rendering rendering : computed) {
            rendering.model().byName().forEach((name, attribute) -> {
                if (all.byName().containsKey(name)
                        || !rendering.page().replace(GAP, "").isEmpty()) {
                    all.add(name, attribute.type(), attribute.origin());
                }
            });
        }
        before.byName().forEach((name, attribute) -> {
            if (!own.stream().allMatch(rendering -> rendering.model().byName().containsKey(name))) {
                all.add(name, attribute.type(), attribute.origin());
            }
        });
        all.open(before.openBecause());
        all.addAll(after);
        if (template.matches("error(\\.[^/]*|/.*)")) {
            all.open("Boot renders it for errors too");
        }
        Map<String, ViewModel.Attribute> attributes = new TreeMap<>();
        all.byName().forEach((name, attribute) -> {
            // A handler whose model is not all known may give this name with any type.
            boolean mayDiffer = !after.byName().containsKey(name)
                    && own.stream()
                            .map(Rendering::model)
                            .anyMatch(model -> model.openBecause() != null
                                    && !model.byName().containsKey(name));
            attributes.put(
                    name,
                    new ViewModel.Attribute(
                            mayDiffer ? StaticType.UNKNOWN : Generics.finished(attribute.type()), attribute.origin()));
        });
        Set<String> parts = new TreeSet<>();
        boolean asPage = false;
        for (Rendering rendering : own) {
            if (rendering.fragment().isEmpty() && rendering.kind() != Rendering.Kind.PART) {
                asPage = true;
            } else {
                parts.add(rendering.fragment());
            }
        }
        List<String> handlers =
                own.stream().map(Rendering::handler).distinct().sorted().toList();
        return new ViewModel(handlers, attributes, all.openBecause(), asPage, parts);
    }

    /** Also has the names of templates that do not exist. */
    public Map<String, ViewModel> byTemplate() {
        return byTemplate;
    }

    public List<Rendering> renderings() {
        return renderings;
    }

    /** Whether any handler may give this name to any view. */
    public boolean mayGive(String name) {
        return mayGiveAnyName || new Identifier(name).among(allNames) != null;
    }
}
