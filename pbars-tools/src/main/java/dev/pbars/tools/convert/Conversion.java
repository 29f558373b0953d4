package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Attribute;
import dev.pbars.tools.convert.Markup.Element;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.StringUtils;

/** Converts the templates of one folder together, since they call each other. */
final class Conversion {
    /** Something that is left to do by hand. */
    record Finding(String file, String place, String source, String advice) {}

    /** Types go one call deeper with each pass, and each pass gives a right result. */
    private static final int MOST_REFINEMENTS = 4;

    private static final Pattern HEADER = Pattern.compile("\\A\\s*<!--\\s*[\\w-]+\\s*:");
    private static final Set<String> MARKUP_PREFIXES = Set.of(
            "th",
            "sec",
            "layout",
            "hx",
            "xml",
            "xmlns",
            "xlink",
            "xsi",
            "svg",
            "v",
            "o",
            "w",
            "m",
            "x",
            "og",
            "fb",
            "rdf",
            "dc",
            "cc",
            "inkscape",
            "sodipodi",
            "serif",
            "sketch",
            "atom",
            "content",
            "image",
            "xhtml",
            "v-on",
            "v-bind",
            "v-slot",
            "x-on",
            "x-bind");

    // One pass learns these, and the next writes with them.
    /** The elements that have a file of their own, each with the selector that found it. */
    final Map<Element, String> extracted = new HashMap<>();

    /** The parameters that are given markup, those that are given text, and those of which only the contents are wanted. */
    final Set<String> markupNames = new HashSet<>();

    final Set<String> textNames = new HashSet<>();
    final Set<String> contentsNames = new HashSet<>();
    final Set<Document> layouts = new HashSet<>();
    final Set<Element> mergedTags = new HashSet<>();
    final Set<Element> replacedHeads = new HashSet<>();
    final CallerTypes callers = new CallerTypes();
    private final Set<Document> called = new HashSet<>();

    private final Map<String, Document> documents = new TreeMap<>();
    private final Predicate<String> lacksMessage;
    private final Predicate<String> namesView;
    private final Map<String, Map<String, ResolvableType>> models;
    private final Set<String> customPrefixes = new HashSet<>(Set.of("shiro", "sd"));
    private final Map<List<Object>, List<Element>> selections = new HashMap<>();
    private final Map<List<Object>, Target> parts = new HashMap<>();
    private final Map<String, Target> targets = new TreeMap<>();
    private final Map<String, Map<Integer, Finding>> findings = new TreeMap<>();
    private final Map<String, Set<String>> notes = new TreeMap<>();
    private final Set<Attribute> failed = new HashSet<>();

    /** {@code models} has the types of each view's model, by the name of its file. */
    Conversion(List<Document> all, Application application, Map<String, Map<String, ResolvableType>> models)
            throws IOException {
        all.forEach(document -> documents.put(document.name, document));
        this.lacksMessage = application.missingMessages();
        this.namesView = application.namedViews();
        this.models = models;
        attributes()
                .map(Attribute::key)
                .filter(key -> key.startsWith("xmlns:") && !MARKUP_PREFIXES.contains(key.substring(6)))
                .forEach(key -> customPrefixes.add(key.substring(6)));
    }

    /** The text of each file of the result, by its name. */
    Map<String, String> run() {
        int refinements = 0;
        boolean again = true;
        while (again) {
            int learned = learned();
            Stream.of(parts, targets, findings, notes).forEach(Map::clear);
            failed.clear();
            documents.values().forEach(this::target);
            boolean settled = learned == learned();
            boolean refined = callers.endPass(settled);
            again = !settled || (refined && refinements++ < MOST_REFINEMENTS);
        }
        Map<String, String> files = new TreeMap<>();
        targets.forEach((name, target) -> files.put(name, Objects.requireNonNull(target.text)));
        Tags.keepLineBreaks(files);
        files.replaceAll((name, draft) -> Tags.finish(draft));
        return files;
    }

    private int learned() {
        return Stream.of(
                        extracted.keySet(),
                        markupNames,
                        textNames,
                        contentsNames,
                        layouts,
                        mergedTags,
                        replacedHeads,
                        called)
                .mapToInt(Set::size)
                .sum();
    }

    Collection<Document> documents() {
        return documents.values();
    }

    /** By the name that Thymeleaf has for it. */
    @Nullable
    Document document(String name) {
        String path = StringUtils.cleanPath(name.strip()).replaceFirst("^/+", "");
        return documents.getOrDefault(path + ".html", documents.get(path));
    }

    List<Element> select(Document document, String selector) {
        return selections.computeIfAbsent(List.of(document, selector), key -> MarkupReader.select(document, selector));
    }

    /** A whole template, for one that calls it. */
    Target whole(Document document) {
        called.add(document);
        return target(document);
    }

    private Target target(Document document) {
        Target known = targets.get(document.newName());
        if (known != null) {
            return known;
        }
        if (!document.newName().equals(document.name)) {
            note("PBars would wrap each page in a _layout.html, so these have new names", document.newName());
        }
        Target target = new Target(document.newName(), called.contains(document));
        target.model = models.getOrDefault(document.name, Map.of());
        targets.put(target.name, target);
        Scope scope = new Scope(this, target);
        scope.inline = Document.isMarkup(document.name)
                ? "html"
                : document.name.endsWith(".js") ? "javascript" : document.name.endsWith(".css") ? "css" : "text";
        Element root = LayoutDialect.decorated(document);
        StringBuilder marks = new StringBuilder();
        String text = root == null
                ? ""
                : attempt(
                        Objects.requireNonNull(root.get("layout:decorate", "layout:decorator")),
                        marks,
                        "",
                        () -> LayoutDialect.page(root, scope));
        if (text.isEmpty()) {
            String written =
                    attempt(document, 0, "the whole file", marks, "", () -> Elements.write(document.nodes, scope));
            text = marks + written;
        }
        String header =
                HEADER.matcher(text).find() ? Tags.comment(" The comment below is no header. ") + document.newline : "";
        StringBuilder unreached = new StringBuilder();
        String fragments = attempt(document, 0, "a fragment", unreached, "", () -> unreachedFragments(document, scope));
        target.text = header + text + unreached + fragments;
        if (target.isCalled && mayBeView(document)) {
            Target view = new Target(target.name, false);
            view.model = target.model;
            Fragments.noteTypes(target, new Scope(this, view), Map.of());
            if (target.readsSelection) {
                // As a view it has no caller, and *{} reads the model.
                Value selection = Operators.coalesce(Value.unknown(Scope.SELECTION), Value.unknown("@root"));
                target.text = Tags.let(Scope.SELECTION, selection) + target.text;
            }
        }
        return target;
    }

    /** A controller may return a fragment that its own page never shows. */
    private String unreachedFragments(Document document, Scope scope) {
        StringBuilder text = new StringBuilder();
        document.elements().forEach(element -> {
            Attribute signature = element.get("th:fragment");
            if (signature != null
                    && !signature.value().contains("(")
                    && !scope.target.fragments.contains(signature.value().strip())) {
                text.append(Elements.write(List.of(element), scope));
            }
        });
        return Tags.when(Value.FALSE, text.toString(), "");
    }

    /** The file for some elements of a template, which {@code write} fills when it is first asked for. */
    Target part(List<Element> elements, String word, boolean contentsOnly, Function<Target, String> write) {
        List<Object> key = List.of(elements, contentsOnly);
        Target known = parts.get(key);
        if (known != null) {
            return known;
        }
        String stem = elements.get(0).document.name.replaceFirst("\\.\\w+$", "") + "/" + word;
        String name = stem + ".html";
        for (int number = 2; documents.containsKey(name) || targets.containsKey(name); number++) {
            name = stem + "-" + number + ".html";
        }
        Target target = new Target(name, true);
        parts.put(key, target);
        targets.put(name, target);
        try {
            target.text = write.apply(target);
        } catch (Unconvertible broken) {
            parts.remove(key);
            targets.remove(name);
            throw broken;
        }
        return target;
    }

    static String quoted(String name) {
        return name.matches("[\\w/.-]+") ? name : '"' + name + '"';
    }

    boolean mayBeView(Document document) {
        return models.containsKey(document.name) || namesView.test(document.name);
    }

    boolean lacksMessage(String key) {
        return lacksMessage.test(key);
    }

    boolean anyFragmentHas(Pattern text) {
        return Stream.concat(
                        extracted.keySet().stream().map(Element::source),
                        called.stream().map(document -> document.source))
                .anyMatch(source -> text.matcher(source).find());
    }

    /** The elements of all that is called, in the order of the files. */
    Stream<Element> calledElements() {
        return documents.values().stream()
                .flatMap(document -> called.contains(document)
                        ? document.elements()
                        : document.elements().filter(extracted::containsKey).flatMap(Element::tree));
    }

    boolean isCustomPrefix(String prefix) {
        return customPrefixes.contains(prefix);
    }

    boolean isOfCustomDialect(Attribute attribute) {
        String[] words = attribute.key().split(":", 2);
        return words.length == 2
                && words[0].matches("[a-z]+")
                && !MARKUP_PREFIXES.contains(words[0])
                && (isCustomPrefix(words[0]) || attribute.value().matches("(?s).*[$*@#]\\{.*"));
    }

    /** Gives what the work gives. If it cannot be done, adds a mark to {@code marks} and gives the fallback. */
    <T> T attempt(Attribute attribute, StringBuilder marks, T fallback, Supplier<T> work) {
        try {
            return work.get();
        } catch (Unconvertible left) {
            marks.append(mark(attribute, left.advice()));
            return fallback;
        }
    }

    String attempt(
            Document document, int offset, String source, StringBuilder marks, String fallback, Supplier<String> work) {
        try {
            return work.get();
        } catch (Unconvertible left) {
            marks.append(mark(document, offset, source, left.advice()));
            return fallback;
        }
    }

    String mark(Attribute attribute, String advice) {
        failed.add(attribute);
        return mark(attribute.document(), attribute.start(), attribute.source(), advice);
    }

    String mark(Document document, int offset, String source, String advice) {
        String line = source.replaceAll("\\s*\\R\\s*", " ");
        findings.computeIfAbsent(document.name, name -> new TreeMap<>())
                .putIfAbsent(offset, new Finding(document.name, document.place(offset), line, advice));
        return Tags.mark(line + ": " + advice);
    }

    /** Records something that is converted and still worth a look. */
    void note(String heading, String item) {
        notes.computeIfAbsent(heading, key -> new TreeSet<>()).add(item);
    }

    void noteUnchecked(Document document, int offset) {
        note(
                "These print data in script, CSS or a URL with 'HtmlEncode | Raw', as Thymeleaf did. Without it PBars encodes for the place",
                document.name + ":" + document.place(offset));
    }

    List<Finding> findings() {
        return findings.values().stream()
                .flatMap(file -> file.values().stream())
                .toList();
    }

    Map<String, Set<String>> notes() {
        return notes;
    }

    private Stream<Attribute> attributes() {
        return documents.values().stream().flatMap(Document::elements).flatMap(element -> element.attributes.stream());
    }

    long attributeCount() {
        return attributes().filter(Attribute::isOfKnownDialect).count();
    }

    long failedCount() {
        return failed.stream().filter(Attribute::isOfKnownDialect).count();
    }
}
