package dev.pbars.spring.internal.pages;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.io.Resource;
import org.springframework.util.AntPathMatcher;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.servlet.resource.ResourceHandlerUtils;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.springframework.web.servlet.resource.ResourceResolver;
import org.springframework.web.servlet.resource.ResourceResolverChain;
import org.springframework.web.util.ServletRequestPathUtils;

/** The application's own handler mappings, which beat a page. */
final class OtherHandlers {
    private static final AntPathMatcher PATTERNS = new AntPathMatcher();

    private final SingletonSupplier<List<HandlerMapping>> mappings;

    OtherHandlers(ListableBeanFactory beans) {
        mappings = SingletonSupplier.of(
                () -> BeanFactoryUtils.beansOfTypeIncludingAncestors(beans, HandlerMapping.class).values().stream()
                        .filter(mapping -> !(mapping instanceof PageHandlerMapping))
                        .toList());
    }

    boolean claim(HttpServletRequest request) {
        return mappings.obtain().stream().anyMatch(mapping -> claims(mapping, request));
    }

    private static boolean claims(HandlerMapping mapping, HttpServletRequest request) {
        try {
            HandlerExecutionChain chain = mapping.getHandler(request);
            if (chain != null
                    && chain.getHandler() instanceof ResourceHttpRequestHandler resources
                    && mapping instanceof AbstractUrlHandlerMapping urls) {
                return hasFile(resources, urls, request);
            }
            return chain != null;
        } catch (HttpRequestMethodNotSupportedException e) {
            // A controller may take the POST of a page's form, at the page's own URL.
            return false;
        } catch (Exception e) {
            // The URL is a controller's, which will refuse the request again when its turn comes.
            return true;
        }
    }

    /** Boot maps its static resources to every URL, so only a file that is there counts. */
    private static boolean hasFile(
            ResourceHttpRequestHandler resources, AbstractUrlHandlerMapping urls, HttpServletRequest request) {
        String path = ServletRequestPathUtils.getParsedRequestPath(request)
                .pathWithinApplication()
                .value();
        Chain chain = new Chain(resources.getResourceResolvers());
        return urls.getHandlerMap().entrySet().stream()
                .filter(mapped -> mapped.getValue().equals(resources) && PATTERNS.match(mapped.getKey(), path))
                .map(mapped -> PATTERNS.extractPathWithinPattern(mapped.getKey(), path))
                .filter(file -> !ResourceHandlerUtils.shouldIgnoreInputPath(file))
                .anyMatch(file -> chain.resolveResource(request, file, resources.getLocations()) != null);
    }

    /** Spring's own chain is not public. */
    private record Chain(List<ResourceResolver> resolvers) implements ResourceResolverChain {
        @Override
        public @Nullable Resource resolveResource(
                @Nullable HttpServletRequest request, String path, List<? extends Resource> locations) {
            return resolvers.isEmpty() ? null : resolvers.get(0).resolveResource(request, path, locations, rest());
        }

        @Override
        public @Nullable String resolveUrlPath(String path, List<? extends Resource> locations) {
            return resolvers.isEmpty() ? null : resolvers.get(0).resolveUrlPath(path, locations, rest());
        }

        private Chain rest() {
            return new Chain(resolvers.subList(1, resolvers.size()));
        }
    }
}
