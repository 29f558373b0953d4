package dev.pbars.spring.internal.view;

import dev.pbars.spring.NavigationCustomizer;
import dev.pbars.spring.NavigationItem;
import dev.pbars.spring.internal.pipes.AllowedPipe;
import dev.pbars.spring.internal.pipes.UrlText;
import dev.pbars.spring.internal.settings.MenuEntry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.function.SingletonSupplier;

/** Makes {@code @nav}: the menus as one user sees them on one page. */
public final class Navigation {
    /** An item as a view reads it. */
    record Link(
            String label,
            @Nullable String href,
            @Nullable String id,
            @Nullable String className,
            @Nullable String iconClass,
            Map<String, Object> meta,
            List<Link> children,
            boolean active) {}

    private final Map<String, List<NavigationItem>> configured = new LinkedHashMap<>();
    private final SingletonSupplier<List<NavigationCustomizer>> customizers;

    public Navigation(Map<String, List<MenuEntry>> entries, ObjectProvider<NavigationCustomizer> customizerBeans) {
        entries.forEach((menu, items) -> configured.put(menu, MenuEntry.toItems("pbars.navigation." + menu, items)));
        customizers = SingletonSupplier.of(() -> customizerBeans.orderedStream().toList());
    }

    Map<String, List<Link>> menus(RequestSummary request, Visitors.@Nullable User user, AllowedPipe.Access access) {
        Map<String, List<NavigationItem>> menus = new LinkedHashMap<>();
        configured.forEach((menu, items) -> menus.put(menu, new ArrayList<>(items)));
        customizers.obtain().forEach(customizer -> customizer.customize(menus));

        Visit visit = new Visit(request.contextPath(), withClosingSlash(request.path()), user, access);
        Map<String, List<Link>> links = new LinkedHashMap<>();
        menus.forEach((menu, items) -> links.put(menu, visit.links(items)));
        return links;
    }

    private static String withClosingSlash(String url) {
        String path = UrlText.decode(UrlText.path(url));
        return path.endsWith("/") ? path : path + "/";
    }

    private record Visit(String contextPath, String path, Visitors.@Nullable User user, AllowedPipe.Access access) {
        List<Link> links(List<NavigationItem> items) {
            List<Link> links = new ArrayList<>();
            for (NavigationItem item : items) {
                List<Link> children = item.children().isEmpty() ? List.of() : links(item.children());
                boolean headsNothing = item.href() == null
                        && children.isEmpty()
                        && !item.children().isEmpty();
                if (Audience.sees(user, access, item) && !headsNothing) {
                    links.add(link(item, children));
                }
            }
            return links;
        }

        private Link link(NavigationItem item, List<Link> children) {
            String href = item.href();
            boolean active = !children.isEmpty() && children.stream().anyMatch(Link::active);
            if (href != null && UrlText.isRooted(href)) {
                String own = withClosingSlash(href);
                boolean exact = item.exact() || own.equals("/");
                active |= exact ? path.equals(own) : path.startsWith(own);
                href = contextPath + href;
            }
            return new Link(
                    item.label(), href, item.id(), item.className(), item.iconClass(), item.meta(), children, active);
        }
    }
}
