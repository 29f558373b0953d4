package dev.pbars.spring.internal.pipes;

import dev.pbars.Pipe;
import dev.pbars.TemplateRegistry;
import dev.pbars.spring.internal.settings.AssetProperties;
import java.util.HashMap;
import java.util.Map;
import org.springframework.context.ApplicationContext;

/** Pipes of the starter's own. They are no {@link Pipe} beans, so that an application's pipe of the same name replaces one. */
public record StarterPipes(Map<String, Pipe> byName) {
    /** Those that need no web server. */
    public static StarterPipes of(
            ApplicationContext context,
            BasePaths paths,
            TemplateRegistry iconFiles,
            AssetProperties.Vite vite,
            boolean dev) {
        Icons icons = new Icons(iconFiles, dev);
        return new StarterPipes(Map.of(
                "Message", new MessagePipe(new Messages(context)),
                "Url", new UrlPipe(paths),
                "WithQuery", new WithQueryPipe(paths),
                "Allowed", new AllowedPipe(),
                // Spring MVC replaces it. Without a server, the same templates must still pass their check.
                "Asset", new UrlPipe(paths),
                "Vite", new VitePipe(vite, context, paths, dev),
                "Svg", SvgPipe.inline(icons),
                "SvgDataUri", SvgPipe.asDataUri(icons)));
    }

    public StarterPipes with(String name, Pipe pipe) {
        Map<String, Pipe> all = new HashMap<>(byName);
        all.put(name, pipe);
        return new StarterPipes(all);
    }
}
