package dev.pbars.spring.internal.pages;

import dev.pbars.spring.internal.view.ContentTypes;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The URLs that the templates under {@code pages/} spell. A request only picks among them, and never names a file. */
final class PageRoutes {
    private static final String ROOT = "pages/";
    private static final String INDEX = "index";
    private static final List<String> SERVED_WITH_EXTENSION =
            List.of("txt", "xml", "rss", "atom", "json", "csv", "svg", "xhtml");

    /**
     * The page for a URL.
     *
     * @param pattern such as {@code /posts/{slug}}
     * @param ownFile the last segment of the page's own URL, empty for an index; null when the URL has it already
     */
    record Match(
            String template,
            String pattern,
            Map<String, String> variables,
            @Nullable String ownFile) {}

    private static final class Folder {
        final Map<String, String> pages = new HashMap<>();
        final Map<String, Folder> literals = new HashMap<>();
        final Map<String, Folder> wildcards = new TreeMap<>();

        @Nullable
        String index;
    }

    private final Folder root = new Folder();
    private final String suffix;

    PageRoutes(Collection<String> templates, String suffix) {
        this.suffix = suffix;
        List<String> served =
                templates.stream().filter(name -> name.startsWith(ROOT)).toList();
        // Where two files spell one URL, the one that is added last stands.
        for (String extension : SERVED_WITH_EXTENSION) {
            served.stream()
                    .filter(name -> ContentTypes.extension(name).equals(extension))
                    .forEach(name -> add(name, name));
        }
        for (String ending : List.of(".md", ".htm", ".html", suffix)) {
            served.stream()
                    .filter(name -> !ending.isEmpty() && name.endsWith(ending))
                    .forEach(name -> add(name.substring(0, name.length() - ending.length()), name));
        }
    }

    private void add(String path, String template) {
        String[] parts = path.substring(ROOT.length()).split("/", -1);
        String file = parts[parts.length - 1];
        if (file.isEmpty() || file.startsWith("_")) {
            return;
        }
        Folder folder = root;
        for (String part : Arrays.copyOf(parts, parts.length - 1)) {
            folder = part.startsWith("_")
                    ? folder.wildcards.computeIfAbsent(part.substring(1), name -> new Folder())
                    : folder.literals.computeIfAbsent(part, name -> new Folder());
        }
        if (file.equals(INDEX)) {
            folder.index = template;
        } else {
            folder.pages.put(file, template);
        }
    }

    Map<String, String> templatesByPattern() {
        Map<String, String> templates = new TreeMap<>();
        list(root, "", templates);
        return templates;
    }

    private static void list(Folder folder, String pattern, Map<String, String> templates) {
        if (folder.index != null) {
            templates.put(pattern.isEmpty() ? "/" : pattern, folder.index);
        }
        folder.literals.forEach((name, below) -> list(below, pattern + "/" + name, templates));
        folder.wildcards.forEach((name, below) -> list(below, pattern + "/{" + name + "}", templates));
        folder.pages.forEach((name, template) -> templates.put(pattern + "/" + name, template));
    }

    /** The segments are decoded; a closing slash is an empty last one. */
    @Nullable
    Match match(List<String> segments) {
        boolean closingSlash =
                !segments.isEmpty() && segments.get(segments.size() - 1).isEmpty();
        return match(root, closingSlash ? segments.subList(0, segments.size() - 1) : segments, "", Map.of());
    }

    /** Under a suffix such as {@code .pbars.html}, a file also spells a URL with a part of that suffix. */
    private @Nullable String ownFile(String template, String segment) {
        if (suffix.isEmpty() || !template.endsWith(suffix)) {
            return null;
        }
        String name = template.substring(0, template.length() - suffix.length());
        String file = name.substring(name.lastIndexOf('/') + 1);
        return file.equals(segment) || file.isEmpty() ? null : file.equals(INDEX) ? "" : file;
    }

    private @Nullable Match match(Folder folder, List<String> rest, String pattern, Map<String, String> variables) {
        if (rest.isEmpty()) {
            return folder.index == null
                    ? null
                    : new Match(folder.index, pattern.isEmpty() ? "/" : pattern, variables, null);
        }
        String segment = rest.get(0);
        List<String> below = rest.subList(1, rest.size());
        String page = below.isEmpty() ? folder.pages.get(segment) : null;
        if (page != null) {
            return new Match(page, pattern + "/" + segment, variables, ownFile(page, segment));
        }
        Folder literal = folder.literals.get(segment);
        Match match = literal == null ? null : match(literal, below, pattern + "/" + segment, variables);
        if (match != null || segment.isEmpty() || segment.equals(".") || segment.equals("..")) {
            return match;
        }
        for (Map.Entry<String, Folder> wildcard : folder.wildcards.entrySet()) {
            Map<String, String> more = new LinkedHashMap<>(variables);
            more.put(wildcard.getKey(), segment);
            match = match(wildcard.getValue(), below, pattern + "/{" + wildcard.getKey() + "}", more);
            if (match != null) {
                break;
            }
        }
        return match;
    }
}
