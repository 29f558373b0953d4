package dev.pbars.internal.load;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.source.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the layouts that wrap a page. */
public final class Layouts {
    /** Where the starter's mails are, which take no {@code _layout.html} from above it. */
    public static final String MAIL_FOLDER = "mail/";

    /** The section that holds a mail's subject. */
    public static final String MAIL_SUBJECT = "subject";

    private static final String DEFAULT = "_layout.html";
    private static final String KEY = "layout";

    private final Function<String, @Nullable Template> find;
    private final Predicate<Template> isWholePage;
    private final Supplier<Collection<String>> names;

    public Layouts(
            Function<String, @Nullable Template> find,
            Predicate<Template> isWholePage,
            Supplier<Collection<String>> names) {
        this.find = find;
        this.isWholePage = isWholePage;
        this.names = names;
    }

    /** Whether the template picks its layout by name. */
    public static boolean namesLayout(Template template) {
        return template.header().text(KEY) != null;
    }

    /** From the innermost out. A {@code _layout.html} that nobody names counts only in the folder {@code within} or below it. */
    public List<Template> around(Template page, String within) {
        List<Template> layouts = new ArrayList<>();
        if (!TemplateNames.isPage(page.name())
                || TemplateNames.fileName(page.name()).startsWith("_")) {
            return layouts;
        }
        Set<String> seen = new LinkedHashSet<>(List.of(page.name()));
        Template inner = page;
        for (Template layout = next(inner, within); layout != null; layout = next(inner, within)) {
            if (!seen.add(layout.name())) {
                Span place = namesLayout(inner)
                        ? inner.header().place(KEY)
                        : inner.source().span(0, 0);
                throw new Fault(
                        Code.LAYOUT_CYCLE,
                        place,
                        "a layout wraps itself: " + String.join(" in ", seen) + " in " + layout.name()
                                + ". Make the outermost a complete page, or give it 'layout: none'");
            }
            layouts.add(layout);
            inner = layout;
        }
        return layouts;
    }

    private @Nullable Template next(Template inner, String within) {
        String named = inner.header().text(KEY);
        if ("none".equals(named)
                || "false".equals(named)
                || "template".equals(inner.header().text("ignore"))
                || isWholePage.test(inner)) {
            return null;
        }
        if (named != null) {
            return named(inner, named);
        }
        for (String folder : folders(inner.name())) {
            boolean skipped = !folder.startsWith(within) || inner.name().equals(folder + DEFAULT);
            Template layout = skipped ? null : find.apply(folder + DEFAULT);
            if (layout != null) {
                return layout;
            }
        }
        return null;
    }

    private Template named(Template inner, String name) {
        String path = TemplateNames.isPage(name) ? name : name + ".html";
        List<String> tried = new ArrayList<>();
        for (String folder : path.startsWith("/") ? List.of("") : folders(inner.name())) {
            for (String spelling : List.of(path, TemplateNames.folder(path) + "_" + TemplateNames.fileName(path))) {
                String candidate = TemplateNames.normalize(folder + spelling);
                // The page wide.html may well have the layout _wide.html.
                boolean own = inner.name().equals(candidate)
                        && !TemplateNames.fileName(inner.name()).startsWith("_");
                Template layout = candidate == null || own ? null : find.apply(candidate);
                if (layout != null) {
                    return layout;
                }
                tried.add(Objects.requireNonNullElse(candidate, spelling));
            }
        }
        if (tried.contains(inner.name())) {
            return inner;
        }
        List<String> known = names.get().stream()
                .filter(TemplateNames::isPage)
                .map(other -> TemplateNames.fileName(other).replaceAll("^_|\\.\\w+$", ""))
                .toList();
        String description =
                "there is no layout '" + name + "'" + Suggestions.endSentence(TemplateNames.fileName(name), known)
                        + " Looked for " + Suggestions.list(tried);
        throw new Fault(Code.UNKNOWN_TEMPLATE, description)
                .at(inner.header().place(KEY))
                .suggest(TemplateNames.fileName(name), known);
    }

    /** The template's own folder, and each above it. */
    private static List<String> folders(String name) {
        List<String> folders = new ArrayList<>();
        String folder = TemplateNames.folder(name);
        while (!folder.isEmpty()) {
            folders.add(folder);
            folder = TemplateNames.folder(folder.substring(0, folder.length() - 1));
        }
        folders.add("");
        return folders;
    }
}
