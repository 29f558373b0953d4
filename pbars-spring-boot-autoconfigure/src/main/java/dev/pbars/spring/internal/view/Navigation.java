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
import java.util.function.Supplier;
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

    /** An item with its path as a request's is compared to it; null when it does not begin with a slash. */
    private record Place(NavigationItem item, @Nullable String path, List<Place> children) {
        static List<Place> of(List<NavigationItem> items) {
            List<Place> places = new ArrayList<>(items.size());
            for (NavigationItem item : items) {
                String href = item.href();
                String path = href != null && UrlText.isRooted(href) ? withClosingSlash(href) : null;
                places.add(new Place(item, path, of(item.children())));
            }
            return places;
        }
    }

    private final Map<String, List<NavigationItem>> configured = new LinkedHashMap<>();
    private final Map<String, List<Place>> asConfigured;
    private final SingletonSupplier<List<NavigationCustomizer>> customizers;

    public Navigation(Map<String, List<MenuEntry>> entries, ObjectProvider<NavigationCustomizer> customizerBeans) {
        entries.forEach((menu, items) -> configured.put(menu, MenuEntry.toItems("pbars.navigation." + menu, items)));
        asConfigured = places(configured);
        customizers = SingletonSupplier.of(() -> customizerBeans.orderedStream().toList());
    }

    Map<String, List<Link>> menus(
            RequestSummary request, Supplier<Visitors.@Nullable User> user, AllowedPipe.Access access) {
        Visit visit = new Visit(request.contextPath(), withClosingSlash(request.path()), user, access);
        Map<String, List<Link>> links = new LinkedHashMap<>();
        (customizers.obtain().isEmpty() ? asConfigured : customized())
                .forEach((menu, places) -> links.put(menu, visit.links(places)));
        return links;
    }

    private Map<String, List<Place>> customized() {
        Map<String, List<NavigationItem>> menus = new LinkedHashMap<>();
        configured.forEach((menu, items) -> menus.put(menu, new ArrayList<>(items)));
        customizers.obtain().forEach(customizer -> customizer.customize(menus));
        return places(menus);
    }

    private static Map<String, List<Place>> places(Map<String, List<NavigationItem>> menus) {
        Map<String, List<Place>> places = new LinkedHashMap<>();
        menus.forEach((menu, items) -> places.put(menu, Place.of(items)));
        return places;
    }

    private static String withClosingSlash(String url) {
        String path = UrlText.decode(UrlText.path(url));
        return path.endsWith("/") ? path : path + "/";
    }

    private record Visit(
            String contextPath, String path, Supplier<Visitors.@Nullable User> user, AllowedPipe.Access access) {
        List<Link> links(List<Place> places) {
            List<Link> links = new ArrayList<>(places.size());
            for (Place place : places) {
                List<Link> children = place.children().isEmpty() ? List.of() : links(place.children());
                boolean headsNothing = place.item().href() == null
                        && children.isEmpty()
                        && !place.children().isEmpty();
                if (Audience.sees(user, access, place.item()) && !headsNothing) {
                    links.add(link(place.item(), place.path(), children));
                }
            }
            return links;
        }

        private Link link(NavigationItem item, @Nullable String own, List<Link> children) {
            String href = item.href();
            boolean active = !children.isEmpty() && children.stream().anyMatch(Link::active);
            if (own != null) {
                boolean exact = item.exact() || own.equals("/");
                active |= exact ? path.equals(own) : path.startsWith(own);
                href = contextPath.isEmpty() ? href : contextPath + href;
            }
            return new Link(
                    item.label(), href, item.id(), item.className(), item.iconClass(), item.meta(), children, active);
        }
    }
}
