package dev.pbars.spring.internal.check;

import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.spring.internal.view.ViewNames;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Tells PBars' templates from the files that only share their folder. */
public record OwnTemplates(ViewNames views, Predicate<String> ofOtherEngine) implements Predicate<String> {
    /** The names of the view resolver, where there is one; the application may have declared its own. */
    public interface Resolved extends Supplier<Optional<ViewNames>> {}

    @Override
    public boolean test(String name) {
        boolean hasSuffix = !views.suffix().isEmpty() && name.endsWith(views.suffix());
        return (hasSuffix || Language.isKnownExtension(TemplateNames.extension(name)))
                && views.owns(name)
                && !ofOtherEngine.test(name);
    }
}
