package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Attribute;
import dev.pbars.tools.convert.Markup.Element;
import dev.pbars.tools.convert.Value.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.FragmentExpression;
import org.thymeleaf.standard.expression.FragmentSignature;
import org.thymeleaf.standard.expression.IStandardExpression;

/**
 * Translates {@code ~{}}. What a selector finds becomes a file of its own, {@code file/selector.html}, and is called as a nested
 * template, which sees its caller's names as a fragment does. Markup that is passed along is captured.
 */
final class Fragments {
    private static final String NOT_FOUND =
            "No such template or fragment is in the folder. Correct the name, or convert its file too.";

    private static final Pattern CONTENTS = Pattern.compile("(?<!/)/(text|content)\\(\\)$");

    private final Expressions expressions;
    private final Scope scope;
    private final Conversion conversion;

    /** The element of a call of the Layout Dialect, whose fragments replace those of what it calls; else null. */
    private @Nullable Element layoutHost;

    /** The names that the calling element gives, which Thymeleaf does only after it has read the arguments. */
    private List<String> lateNames = List.of();

    Fragments(Expressions expressions) {
        this.expressions = expressions;
        this.scope = expressions.scope;
        this.conversion = scope.conversion;
    }

    /** For {@code th:insert}, {@code th:replace} and {@code th:include}. */
    static String insert(Attribute attribute, Element host, Scope scope, Supplier<String> prototype) {
        boolean contentsOnly = attribute.key().endsWith("include");
        Fragments fragments = new Fragments(new Expressions(scope, attribute.document()));
        if (attribute.key().startsWith("layout:")) {
            fragments.layoutHost = host;
        }
        if (attribute.key().matches(".*:(insert|include)")) {
            fragments.lateNames = host.attributes.stream()
                    .flatMap(one -> Blocks.namesGivenBy(one).stream())
                    .toList();
        }
        IStandardExpression expression = fragments.parse(attribute.value());
        if (expression instanceof FragmentExpression fragment) {
            boolean onlyName =
                    !fragment.hasFragmentSelector() && !fragment.hasParameters() && fragment.getTemplateName() != null;
            Value name = onlyName ? fragments.expressions.translate(fragment.getTemplateName()) : null;
            if (name == null || name.literal() != null) {
                return fragments.call(fragment, contentsOnly, true).orElseThrow(() -> new Unconvertible(NOT_FOUND));
            }
            expression = fragment.getTemplateName();
        }
        return Tags.branches(
                fragments.expressions.translate(expression),
                value -> value.kind() == Kind.NOTHING ? prototype.get() : print(value, scope, contentsOnly));
    }

    /** The old form has no {@code ~{}} around it. */
    IStandardExpression parse(String text) {
        String plain = text.strip();
        boolean bare = !plain.contains("~{")
                || (plain.indexOf("::") >= 0 && plain.indexOf("::") < plain.indexOf("~{"))
                || plain.matches("(?s)[\\w/.-]+\\s*\\(.*");
        return expressions.parse(bare ? "~{" + plain + "}" : plain);
    }

    /** Prints a fragment, or a name that holds one or a template's name. */
    static String print(Value value, Scope scope, boolean contentsOnly) {
        return Tags.branches(value, branch -> {
            Value.Fragment fragment = branch.fragment();
            String literal = branch.literal();
            if (fragment != null) {
                return Objects.requireNonNullElse(fragment.write(scope, contentsOnly), "");
            } else if (branch.kind() == Kind.NULL) {
                return "";
            } else if (scope.conversion.markupNames.contains(branch.code())
                    || (scope.target.isCalled
                            && scope.isLocal(branch.code())
                            && !scope.conversion.textNames.contains(branch.code()))) {
                if (contentsOnly) {
                    scope.conversion.contentsNames.add(branch.code());
                }
                return Tags.tag(branch.orNull().code());
            }
            Document named = literal == null ? null : scope.conversion.document(literal);
            if (named != null) {
                return new Fragments(new Expressions(scope, named)).callWhole(named, Map.of());
            }
            throw new Unconvertible("Data names this fragment. If it is a whole template, write {{#template [name]}}.");
        });
    }

    static String capture(String name, String markup) {
        return Tags.tag("#capture " + name) + markup + Tags.tag("/capture");
    }

    @Nullable
    String asValue(FragmentExpression fragment, boolean contentsOnly) {
        return call(fragment, contentsOnly, false).orElse(null);
    }

    /** Empty if it selects nothing. Markup of this file that is only passed along is written where it is needed. */
    private Optional<String> call(FragmentExpression fragment, boolean contentsOnly, boolean inserted) {
        if (fragment.getTemplateName() == null && !fragment.hasFragmentSelector()) {
            return Optional.of("");
        }
        Value name = fragment.getTemplateName() == null
                ? Value.text("this")
                : expressions.translate(fragment.getTemplateName());
        Value selector =
                fragment.hasFragmentSelector() ? expressions.translate(fragment.getFragmentSelector()) : Value.text("");
        if (selector.choice() == null) {
            return call(name, selector.literal(), fragment, contentsOnly, inserted);
        }
        return Optional.of(Tags.branches(
                selector,
                branch -> call(name, branch.literal(), fragment, contentsOnly, inserted)
                        .orElseThrow(() -> new Unconvertible(NOT_FOUND))));
    }

    private Optional<String> call(
            Value name,
            @Nullable String selector,
            FragmentExpression fragment,
            boolean contentsOnly,
            boolean inserted) {
        if (selector == null) {
            throw new Unconvertible(
                    "Data chooses this fragment. Give each one a file, and write {{#template [name]}}.");
        } else if (name.literal() == null && layoutHost != null) {
            throw new Unconvertible("Data names this template. Write {{<*name}} around the blocks.");
        } else if (name.literal() == null) {
            return Optional.of(callByData(name, selector, fragment, contentsOnly));
        }
        Document document = name.literal().equals("this") ? expressions.document : conversion.document(name.literal());
        if (document == null) {
            return Optional.empty();
        } else if (layoutHost != null) {
            return callWithBlocks(layoutHost, document, selector, fragment, contentsOnly);
        } else if (selector.isEmpty()) {
            return Optional.of(callWhole(document, arguments(fragment, List.of())));
        }
        String ofElements = CONTENTS.matcher(selector).replaceFirst("");
        boolean inner = contentsOnly || !ofElements.equals(selector);
        List<Element> found = conversion.select(document, ofElements);
        if (found.isEmpty()) {
            return Optional.empty();
        } else if (selector.endsWith("/text()")
                && found.stream().anyMatch(one -> one.tree().count() > 1)) {
            throw new Unconvertible(
                    "This takes an element's text without the elements in it. Give that text an element of its own.");
        } else if (!inserted && document == expressions.document && !fragment.hasParameters()) {
            return Optional.of(found.stream()
                    .map(one -> inner ? Elements.write(one.children, scope) : Elements.write(List.of(one), scope))
                    .collect(Collectors.joining()));
        }
        Map<String, Value> arguments = arguments(fragment, parameters(found.get(0)));
        return Optional.of(call(List.of(extract(found, selector, inner, conversion)), found, null, arguments));
    }

    private Optional<String> callWithBlocks(
            Element host, Document document, String name, FragmentExpression fragment, boolean contentsOnly) {
        List<Element> found =
                name.isEmpty() ? Markup.elementsOf(document.nodes).toList() : LayoutDialect.select(document, name);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Target target = name.isEmpty() && !contentsOnly
                ? conversion.whole(document)
                : extract(found, name, contentsOnly, conversion);
        PassedMarkup passed = new PassedMarkup(arguments(fragment, parameters(found.get(0))), found, scope);
        Map<String, Value> arguments = passed.arguments;
        Scope inner = scope;
        for (Map.Entry<String, Value> argument : arguments.entrySet()) {
            inner = inner.with(argument.getKey(), argument.getValue().named(argument.getKey()));
        }
        noteTypes(target, scope, arguments);
        addImplicit(target, scope, arguments);
        String file = Conversion.quoted(target.name);
        String blocks = LayoutDialect.overrides(
                host, found.stream().flatMap(Element::tree).toList(), inner);
        String call = Tags.tag("<" + file) + blocks + Tags.tag("/" + file);
        // A block of its own ends the names.
        return Optional.of(
                arguments.isEmpty()
                        ? call
                        : Tags.when(Value.TRUE, passed.captures() + LayoutDialect.lets(arguments) + call, ""));
    }

    /** {@code ~{${view} :: content}} may mean any file that has such a fragment. */
    private String callByData(Value name, String selector, FragmentExpression fragment, boolean contentsOnly) {
        List<Target> targets = new ArrayList<>();
        List<Element> all = new ArrayList<>();
        String file = "/" + fileName(selector, contentsOnly) + ".html";
        for (Document document : conversion.documents()) {
            List<Element> found = selector.isEmpty() || document == expressions.document
                    ? List.of()
                    : conversion.select(document, selector);
            if (!found.isEmpty()) {
                targets.add(extract(found, selector, contentsOnly, conversion));
                all.addAll(found);
            }
        }
        if (targets.isEmpty() || !targets.stream().allMatch(target -> target.name.endsWith(file))) {
            throw new Unconvertible("Data names this template. Write {{#template [name]}}.");
        }
        return call(
                targets,
                all,
                Operators.join(name.optional(false).nullable(false), Value.text(file)),
                arguments(fragment, List.of()));
    }

    private static List<String> parameters(Element element) {
        Attribute attribute = element.get("th:fragment", LayoutDialect.FRAGMENT);
        FragmentSignature signature = attribute == null ? null : Expressions.signature(attribute.value());
        return signature != null && signature.hasParameters() ? signature.getParameterNames() : List.of();
    }

    private Map<String, Value> arguments(FragmentExpression fragment, List<String> parameters) {
        Map<String, Value> arguments = new LinkedHashMap<>();
        List<Assignation> given =
                fragment.hasParameters() ? fragment.getParameters().getAssignations() : List.of();
        if (fragment.hasSyntheticParameters() && given.size() != parameters.size()) {
            throw new Unconvertible(
                    "The fragment declares " + parameters.size() + " parameters. Give it as many arguments.");
        }
        for (Assignation argument : given) {
            String name = fragment.hasSyntheticParameters()
                    ? parameters.get(arguments.size())
                    : expressions.name(argument.getLeft());
            String source = argument.getRight().getStringRepresentation();
            for (String late : lateNames) {
                if (!late.equals(name)
                        && Pattern.compile("\\$\\{[^}]*(?<![\\w.'#])" + late + "\\b")
                                .matcher(source)
                                .find()) {
                    throw new Unconvertible("Thymeleaf reads this argument before the element gives '" + late
                            + "' its value. Put the call in an element of its own, and convert again.");
                }
            }
            arguments.put(name, expressions.translate(argument.getRight()));
        }
        parameters.forEach(name -> arguments.computeIfAbsent(name, scope::variable));
        return arguments;
    }

    private static String fileName(String selector, boolean contentsOnly) {
        String words = CONTENTS.matcher(selector)
                .replaceFirst("")
                .replaceAll("[^\\w-]+", " ")
                .strip()
                .replace(' ', '-')
                .replaceFirst("^_+", "");
        return (words.isEmpty() ? "part" : words) + (contentsOnly ? "-content" : "");
    }

    private static Target extract(List<Element> found, String selector, boolean contentsOnly, Conversion conversion) {
        Element first = found.get(0);
        if (found.size() == 1 && !contentsOnly) {
            conversion.extracted.putIfAbsent(first, selector);
        }
        return conversion.part(found, fileName(selector, contentsOnly), contentsOnly, target -> {
            Scope inner = new Scope(conversion, target);
            for (String parameter : parameters(first)) {
                inner = inner.with(
                        parameter,
                        conversion.callers.variable(target, parameter).optional(false));
            }
            Scope scope = inner;
            String text = found.stream()
                    .map(one -> contentsOnly ? Elements.write(one.children, scope) : Elements.write(one, scope))
                    .collect(Collectors.joining());
            String indent = first.document.indentAt(first.start);
            boolean spaceShows =
                    found.stream().flatMap(Element::tree).anyMatch(one -> one.name.matches("(?i)pre|textarea|script"));
            return indent == null || spaceShows ? text : text.replace("\n" + indent, "\n");
        });
    }

    /** A controller that returns the fragment gives its parameters in the model. */
    static String callInPlace(Element element, Scope scope) {
        String selector = Objects.requireNonNull(scope.conversion.extracted.get(element));
        Map<String, Value> arguments = new LinkedHashMap<>();
        parameters(element).forEach(name -> arguments.put(name, scope.variable(name)));
        Target target = extract(List.of(element), selector, false, scope.conversion);
        if (scope.target.isCalled || scope.conversion.mayBeView(element.document)) {
            noteTypes(target, scope, arguments);
        }
        return write(List.of(target), null, arguments, scope);
    }

    private String call(List<Target> targets, List<Element> callee, @Nullable Value name, Map<String, Value> given) {
        PassedMarkup passed = new PassedMarkup(given, callee, scope);
        targets.forEach(target -> noteTypes(target, scope, passed.arguments));
        return passed.captures() + write(targets, name, passed.arguments, scope);
    }

    private String callWhole(Document document, Map<String, Value> given) {
        return call(
                List.of(conversion.whole(document)),
                Markup.elementsOf(document.nodes).toList(),
                null,
                given);
    }

    private static String write(List<Target> targets, @Nullable Value name, Map<String, Value> arguments, Scope scope) {
        targets.forEach(target -> addImplicit(target, scope, arguments));
        String file = Conversion.quoted(targets.get(0).name);

        StringBuilder tag = new StringBuilder("#template " + (name == null ? file : name.argument()));
        arguments.forEach((parameter, value) -> {
            if (!Value.isName(parameter)) {
                throw new Unconvertible("'" + parameter + "' cannot be a name in PBars. Rename it.");
            }
            tag.append(' ').append(parameter).append('=').append(value.argument());
        });
        return Tags.tag(tag.toString());
    }

    /** Tells what this call gives for each name that its template reads. */
    static void noteTypes(Target callee, Scope scope, Map<String, Value> arguments) {
        CallerTypes callers = scope.conversion.callers;
        if (callee.text == null) {
            callers.seeRecursion(callee);
        }
        arguments.forEach((name, value) -> callers.see(callee, name, value.optional(false)));
        List.copyOf(callee.names.keySet()).stream()
                .filter(name -> !arguments.containsKey(name))
                .forEach(name -> callers.see(callee, name, scope.variable(name)));
    }

    /** Adds what a Thymeleaf fragment would find by itself, and a nested template would not. */
    static void addImplicit(Target callee, Scope scope, Map<String, Value> arguments) {
        boolean recursive = callee.text == null;
        if (callee.readsSelection || (recursive && scope.selected != null)) {
            Value selection = scope.selection();
            if (selection == null || !selection.code().equals(Scope.SELECTION)) {
                arguments.put(Scope.SELECTION, selection == null ? Value.unknown("@root") : selection);
            }
        }
        if (callee.readsForm || (recursive && scope.selected != null)) {
            Value form = scope.hasForm() ? scope.form() : Value.text("");
            if (!form.code().equals(Scope.FORM)) {
                arguments.put(Scope.FORM, form);
            }
        }
        new TreeMap<>(callee.names).forEach((name, inLoop) -> {
            if (arguments.containsKey(name) || scope.isStatus(name)) {
                return;
            } else if (scope.isLocal(name)) {
                Value local = scope.variable(name);
                if (local.literal() != null) {
                    arguments.put(name, local);
                }
            } else if (scope.target.isCalled) {
                scope.target.reads(name, inLoop || scope.isShadowed(name));
            } else if (inLoop || scope.isShadowed(name)) {
                arguments.put(name, scope.variable(name));
            }
        });
    }
}
