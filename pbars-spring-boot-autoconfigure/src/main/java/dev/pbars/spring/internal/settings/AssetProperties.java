package dev.pbars.spring.internal.settings;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Icons, bundles and Vite.
 *
 * @param svg Folder of the icons of the Svg and SvgDataUri pipes, as any Spring resource location.
 * @param bundles Static files and folders to join, by kind and name: js.NAME, css.NAME or svg.NAME.
 * @param minify Whether to minify the bundles, outside development mode.
 */
@ConfigurationProperties("pbars.assets")
public record AssetProperties(
        @DefaultValue("classpath:/static/svg/") String svg,
        @DefaultValue Map<String, List<String>> bundles,
        @DefaultValue("false") boolean minify,
        @DefaultValue Vite vite) {

    /**
     * The Vite pipe.
     *
     * @param manifest Location of the manifest that "vite build" writes.
     * @param base Path within the application, or whole URL, at which Vite's output folder is served.
     * @param devServer URL of Vite's development server, which takes the manifest's place in development mode.
     */
    public record Vite(
            @DefaultValue("classpath:/static/.vite/manifest.json")
            String manifest,

            @DefaultValue("/") String base,
            @Nullable String devServer) {}
}
