package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Attribute;
import dev.pbars.tools.convert.Markup.Element;
import dev.pbars.tools.convert.Value.Kind;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Captures the markup among a call's arguments. Thymeleaf runs it inside the fragment, where it sees the other arguments and
 * the fragment's own names. A capture runs before the call, so it is given those of them that it reads.
 */
final class PassedMarkup {
    private final Map<String, Value> given;
    private final List<Element> callee;
    private final Scope scope;
    private final Conversion conversion;
    private final StringBuilder captures = new StringBuilder();

    /** What to pass, with each capture's name in the place of its markup. */
    final Map<String, Value> arguments = new LinkedHashMap<>();

    PassedMarkup(Map<String, Value> given, List<Element> callee, Scope caller) {
        this.given = given;
        this.callee = callee;
        this.conversion = caller.conversion;
        Scope inner = caller;
        for (Map.Entry<String, Value> argument : given.entrySet()) {
            inner = argument.getValue().literal() == null ? inner : inner.with(argument.getKey(), argument.getValue());
        }
        this.scope = inner;
        given.forEach((parameter, value) -> arguments.put(parameter, pass(parameter, value)));
    }

    String captures() {
        return captures.toString();
    }

    private Value pass(String parameter, Value value) {
        if (value.mayBe(Kind.FRAGMENT)) {
            conversion.markupNames.add(parameter);
            String markup = markup(parameter, value);
            if (markup == null || markup.isEmpty()) {
                return markup == null ? Value.NULL : Value.text("");
            }
            captures.append(Fragments.capture(parameter + "Markup", markup));
            return Value.unknown(parameter + "Markup");
        } else if (conversion.markupNames.contains(value.code())) {
            conversion.markupNames.add(parameter);
        } else if (value.kind() != Kind.NULL) {
            conversion.textNames.add(parameter);
        }
        return value;
    }

    private @Nullable String markup(String parameter, Value value) {
        Map<String, Value> others = new LinkedHashMap<>(given);
        others.entrySet()
                .removeIf(one -> one.getValue().literal() != null
                        || one.getValue().mayBe(Kind.FRAGMENT)
                        || one.getValue().code().replaceFirst("^@root\\.", "").equals(one.getKey()));
        List<Attribute> around = namingAttributesAround(parameter);
        Set<String> names = new HashSet<>(others.keySet());
        around.forEach(attribute -> names.addAll(Blocks.namesGivenBy(attribute)));
        Set<String> read = new HashSet<>();
        Set<String> fragments = Set.copyOf(scope.target.fragments);
        String plain = write(parameter, value, scope.watching(names, read));
        if (read.isEmpty()) {
            return plain;
        }
        scope.target.fragments.retainAll(fragments);
        Document document = callee.get(0).document;
        Element lets = new Element(document, "th:block", 0);
        lets.end = document.source.length();
        StringBuilder marks = new StringBuilder();
        for (Attribute attribute : around) {
            if (attribute.key().equals("th:with")) {
                lets.attributes.add(attribute);
            } else if (read.containsAll(Blocks.namesGivenBy(attribute))) {
                marks.append(
                        conversion.mark(
                                attribute,
                                "Markup that is passed here reads this loop's item, and a capture cannot. Make it a template, and pass its name."));
            }
        }
        if (lets.attributes.stream()
                .flatMap(one -> Blocks.namesGivenBy(one).stream())
                .noneMatch(read::contains)) {
            lets.attributes.clear();
            others.keySet().retainAll(read);
        }
        Blocks blocks = new Blocks(lets, scope, marks, "");
        others.forEach(blocks::let);
        blocks.openAll();
        return marks + blocks.opening() + write(parameter, value, blocks.scope()) + blocks.closing();
    }

    /** The loops and the {@code th:with} of the fragment's elements around the place of a parameter. */
    private List<Attribute> namingAttributesAround(String parameter) {
        Pattern use = Pattern.compile("\\$\\{\\s*" + Pattern.quote(parameter) + "\\s*}");
        return callee.stream()
                .flatMap(Element::tree)
                .filter(element -> element.get("th:each", "th:with") != null
                        && use.matcher(element.source()).find())
                .flatMap(element -> element.attributes.stream())
                .filter(attribute -> !Blocks.namesGivenBy(attribute).isEmpty())
                // A name that stands for markup, or for a default of it, is the fragment's own matter.
                .filter(attribute -> !attribute.value().contains("~{")
                        && !use.matcher(attribute.value()).find())
                .toList();
    }

    private @Nullable String write(String parameter, Value value, Scope inner) {
        boolean contentsOnly = conversion.contentsNames.contains(parameter);
        Value.Fragment fragment = value.fragment();
        return fragment == null ? Fragments.print(value, inner, contentsOnly) : fragment.write(inner, contentsOnly);
    }
}
