package dev.pbars.spring.internal.pipes;

import dev.pbars.PipeContext;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.RenderContext;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.resource.PathResourceResolver;
import org.springframework.web.servlet.resource.ResourceUrlProvider;

/** {@code {{'/css/app.css' | Asset}}}. A path that the resource chain does not know stays as it is: a proxy may serve it. */
@Described(
        summary = "A static file's URL, with the version that the resource chain gives it",
        example = "{{'/css/app.css' | Asset}}",
        prints = "/css/app.css",
        result = "Text")
public final class AssetPipe implements DescribedPipe {
    private final SingletonSupplier<Optional<ResourceUrlProvider>> urls;
    private final BasePaths paths;

    public AssetPipe(ObjectProvider<ResourceUrlProvider> provider, BasePaths paths) {
        this.urls = SingletonSupplier.of(() -> Optional.ofNullable(provider.getIfUnique()));
        this.paths = paths;
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext context) {
        if (input == null) {
            return null;
        }
        String url = RenderContext.of(context).forMachines(input);
        String path = UrlText.path(url);
        if (path.startsWith("//") || path.contains(":")) {
            return url;
        }
        String rooted = path.startsWith("/") ? path : "/" + path;
        String served = urls.obtain()
                .filter(AssetPipe::rewritesUrls)
                .map(provider -> provider.getForLookupPath(rooted))
                .orElse(rooted);
        return paths.withContextPath(UrlText.legal(paths.servlet() + served + url.substring(path.length())), context);
    }

    /** With no chain there is no cache either, and each use would search the class path only to get its own path back. */
    private static boolean rewritesUrls(ResourceUrlProvider provider) {
        return provider.getHandlerMap().values().stream()
                .flatMap(handler -> handler.getResourceResolvers().stream())
                .anyMatch(resolver -> resolver.getClass() != PathResourceResolver.class);
    }
}
