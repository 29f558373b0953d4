package dev.pbars.spring.internal.pipes;

import dev.pbars.Html;
import dev.pbars.PipeContext;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.spi.Nonce;
import dev.pbars.spring.internal.settings.AssetProperties;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/** {@code {{'src/main.ts' | Vite}}}: the tags that Vite's guide to backend integration asks for, in its order. */
@Described(
        summary = "The tags that load an entry of Vite's manifest, or of its development server",
        example = "{{'src/main.ts' | Vite}}",
        prints = "")
final class VitePipe implements DescribedPipe {
    private static final Pattern STYLE_SHEET = Pattern.compile("\\.(css|less|sass|scss|styl|stylus|pcss|postcss)$");
    private static final String STYLE = "<link rel=\"stylesheet\" href=\"%s\">";
    private static final String SCRIPT = "<script type=\"module\" src=\"%s\"></script>";
    private static final String PRELOAD = "<link rel=\"modulepreload\" href=\"%s\">";

    private final Supplier<ViteManifest> manifest;
    private final String base;
    private final @Nullable String devServer;
    private final BasePaths paths;

    VitePipe(AssetProperties.Vite vite, ResourceLoader loader, BasePaths paths, boolean dev) {
        Supplier<ViteManifest> current = () -> ViteManifest.read(loader.getResource(vite.manifest()));
        String server = vite.devServer();
        this.manifest = dev ? current : SingletonSupplier.of(current)::obtain;
        this.base = withClosingSlash(vite.base());
        this.devServer = dev && server != null && !server.isBlank() ? withClosingSlash(server) : null;
        this.paths = paths;
    }

    private static String withClosingSlash(String url) {
        return url.endsWith("/") ? url : url + "/";
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext context) {
        if (input == null) {
            return null;
        }
        String entry =
                StringUtils.trimLeadingCharacter(RenderContext.of(context).forMachines(input), '/');
        Collection<String> tags = devServer == null
                ? built(entry, paths.withContextPath(base, context))
                : List.of(tag(SCRIPT, devServer + "@vite/client"), entryTag(devServer + entry));
        if (RenderContext.of(context).variable(Nonce.VARIABLE) instanceof String nonce) {
            tags = withNonce(tags, nonce);
        }
        return Html.trusted(String.join("\n", tags));
    }

    /** The development server's client adds styles to the page, with the nonce that it finds in a meta tag. */
    private List<String> withNonce(Collection<String> tags, String nonce) {
        Stream<String> meta = devServer == null ? Stream.of() : Stream.of("<meta property=\"csp-nonce\">");
        return Stream.concat(meta, tags.stream())
                .map(tag -> new StringBuilder(tag)
                        .insert(tag.indexOf(' '), Nonce.attribute(nonce))
                        .toString())
                .toList();
    }

    private Set<String> built(String name, String root) {
        ViteManifest chunks = manifest.get();
        ViteManifest.Chunk entry = chunks.entry(name);
        List<ViteManifest.Chunk> imports = chunks.importsOf(entry);
        Set<String> tags = new LinkedHashSet<>();
        Stream.concat(Stream.of(entry), imports.stream())
                .flatMap(chunk -> chunk.css().stream())
                .forEach(file -> tags.add(tag(STYLE, root + file)));
        tags.add(entryTag(root + entry.file()));
        imports.forEach(chunk -> tags.add(tag(PRELOAD, root + chunk.file())));
        return tags;
    }

    private static String entryTag(String url) {
        return tag(STYLE_SHEET.matcher(url).find() ? STYLE : SCRIPT, url);
    }

    /** A legal URL holds no quote or angle bracket. */
    private static String tag(String tag, String url) {
        return tag.replace("%s", UrlText.legal(url).replace("&", "&amp;"));
    }
}
