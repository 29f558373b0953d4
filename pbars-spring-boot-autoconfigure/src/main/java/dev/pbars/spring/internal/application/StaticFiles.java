package dev.pbars.spring.internal.application;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.springframework.web.servlet.resource.ResourceUrlProvider;

/** The files that Spring MVC's resource handlers serve, by their paths within its servlet. */
final class StaticFiles {
    private static final String EVERYTHING = "/**";

    private final Map<String, ResourceHttpRequestHandler> handlers = new LinkedHashMap<>();

    void add(String pattern, ResourceHttpRequestHandler handler) {
        handlers.putIfAbsent(pattern, handler);
    }

    boolean mayHave(Link link) {
        return handlers.entrySet().stream()
                .anyMatch(entry -> link.mayMatch(entry.getKey()) && mayHave(link, entry.getKey(), entry.getValue()));
    }

    private static boolean mayHave(Link link, String pattern, ResourceHttpRequestHandler handler) {
        boolean isOwnCode = !Mappings.isOfFramework(handler.getClass())
                || !handler.getResourceResolvers().stream()
                        .allMatch(resolver -> Mappings.isOfFramework(resolver.getClass()));
        // A folder on disk that has a pattern of its own, as uploads do, may get the file later.
        boolean mayGrow = !pattern.equals(EVERYTHING)
                && handler.getLocations().stream().noneMatch(ClassPathResource.class::isInstance);
        if (isOwnCode || mayGrow || serves(link.path(), pattern, handler)) {
            return true;
        } else if (link.isLiteral()) {
            return false;
        }
        String base = pattern.replaceFirst("[*{?].*", "");
        if (!link.knownFolder().startsWith(base) || base.equals("/webjars/")) {
            return true;
        }
        String rest = link.path().substring(base.length());
        String known = rest.replaceFirst("(?s)[\\x00\\x01].*", "");
        return filesAt(link.knownFolder().substring(base.length()), handler).stream()
                .anyMatch(file -> file.startsWith(known));
    }

    private static boolean serves(String path, String pattern, ResourceHttpRequestHandler handler) {
        ResourceUrlProvider provider = new ResourceUrlProvider();
        provider.setHandlerMap(Map.of(pattern, handler));
        try {
            return provider.getForLookupPath(path) != null;
        } catch (RuntimeException notAFile) {
            return false;
        }
    }

    /** The other files of a path's folder, for a suggestion. */
    List<String> beside(String path) {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        ResourceHttpRequestHandler handler = handlers.get(EVERYTHING);
        return handler == null || folder.isEmpty()
                ? List.of()
                : filesAt(folder.substring(1), handler).stream()
                        .map(file -> "/" + file)
                        .toList();
    }

    /** The files and folders in a folder, each with the folder's path before it. */
    private static List<String> filesAt(String folder, ResourceHttpRequestHandler handler) {
        List<String> files = new ArrayList<>();
        for (Resource location : handler.getLocations()) {
            try {
                PathMatchingResourcePatternResolver resolver = new PathMatchingResourcePatternResolver(
                        location instanceof ClassPathResource packed ? packed.getClassLoader() : null);
                String root = location instanceof ClassPathResource packed
                        ? "classpath*:" + packed.getPath()
                        : location.getURL().toString();
                for (String entries : List.of("*", "*/")) {
                    for (Resource file : resolver.getResources(root + folder + entries)) {
                        String url = file.getURL().toString().replaceFirst("/$", "");
                        files.add(folder + url.substring(url.lastIndexOf('/') + 1));
                    }
                }
            } catch (IOException | RuntimeException noSuchFolder) {
                // Boot names several locations, and most applications have only one.
            }
        }
        return files;
    }
}
