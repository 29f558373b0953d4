package dev.pbars.spring.internal.view;

import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.load.TemplateNames;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.util.PatternMatchUtils;
import org.springframework.util.StringUtils;

/** Which view names are PBars', and the template that each stands for. */
public record ViewNames(String suffix, List<String> included, List<String> excluded) {

    /** Null for a name that is another engine's or that no template can have, such as {@code redirect:/}. */
    @Nullable
    public String templateFor(String viewName) {
        boolean complete = Language.isKnownExtension(TemplateNames.extension(viewName)) || viewName.endsWith(suffix);
        String template = TemplateNames.normalize(complete ? viewName : viewName + suffix);
        return template != null && owns(template) ? template : null;
    }

    /** Whether the patterns give this template to PBars, named with or without its suffix. */
    public boolean owns(String template) {
        return (included.isEmpty() || matches(included, template)) && !matches(excluded, template);
    }

    private boolean matches(List<String> patterns, String template) {
        for (String written : patterns) {
            String pattern = StringUtils.trimLeadingCharacter(written, '/');
            if (PatternMatchUtils.simpleMatch(pattern, template)
                    || PatternMatchUtils.simpleMatch(pattern + suffix, template)) {
                return true;
            }
        }
        return false;
    }
}
