package dev.pbars.spring.internal.settings;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The properties directly under {@code pbars}.
 *
 * @param enabled Whether to set PBars up.
 * @param prefix Folder of the templates, as any Spring resource location.
 * @param suffix Added to a view name that does not end in a known extension.
 * @param charset Charset of template files that have no byte-order mark. Responses are always UTF-8.
 * @param variables Values that every template reads as @name.
 * @param navigation Menus by name, which views read as @nav.NAME.
 */
@ConfigurationProperties("pbars")
public record PBarsProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("classpath:/templates/") String prefix,
        @DefaultValue(".html") String suffix,
        @DefaultValue("UTF-8") Charset charset,
        @DefaultValue Map<String, Object> variables,
        @DefaultValue Map<String, List<MenuEntry>> navigation,
        @DefaultValue Pages pages) {
    public PBarsProperties {
        variables = FreeValues.of(variables);
    }

    /**
     * Pages without controllers.
     *
     * @param enabled Whether to serve the templates under pages/ at the URLs that their names spell.
     */
    record Pages(@DefaultValue("false") boolean enabled) {}
}
