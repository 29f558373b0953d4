package dev.pbars.internal.link;

import dev.pbars.internal.load.Registries;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Explains a template that is not there. */
final class MissingTemplates {
    private MissingTemplates() {}

    /** {@code tried} is empty for a name that no template may have. */
    static Fault of(String name, List<String> tried, Engine engine) {
        String shown = name.substring(0, Math.min(name.length(), 200)).replaceAll("\\p{Cc}", "?");
        if (tried.isEmpty()) {
            return new Fault(
                    Code.UNKNOWN_TEMPLATE,
                    "'" + shown + "' is not a template's name. A name has / between its parts, "
                            + "stays inside the root, and holds no backslash, colon or encoded slash");
        }
        Optional<String> meant = suggestion(tried, engine.names());
        Fault fault = new Fault(
                Code.UNKNOWN_TEMPLATE,
                "there is no template '" + shown + "'"
                        + meant.map(Suggestions::didYouMean).orElse(".") + " Looked for "
                        + String.join(" and ", tried) + " in "
                        + Registries.describe(engine.environment().options().templateRegistry()));
        return meant.map(best -> fault.suggest(name, best)).orElse(fault);
    }

    /** A slip of the keys, else the same file in another folder or with another extension. */
    private static Optional<String> suggestion(List<String> tried, Collection<String> known) {
        String wanted = withoutExtension(tried.get(0));
        Map<String, String> stems = new TreeMap<>();
        known.stream().sorted().forEach(name -> stems.putIfAbsent(withoutExtension(name), name));
        return Optional.ofNullable(stems.get(wanted))
                .or(() -> Suggestions.closest(wanted, stems.keySet()).map(stems::get))
                .or(() -> stems.entrySet().stream()
                        .filter(stem -> TemplateNames.fileName(stem.getKey()).equals(TemplateNames.fileName(wanted)))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .filter(best -> !tried.contains(best));
    }

    private static String withoutExtension(String name) {
        return name.substring(0, name.length() - TemplateNames.extension(name).length());
    }
}
