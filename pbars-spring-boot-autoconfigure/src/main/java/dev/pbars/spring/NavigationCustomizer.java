package dev.pbars.spring;

import java.util.List;
import java.util.Map;

/**
 * A bean that changes the menus of {@code pbars.navigation}. Several run in their {@code @Order}, once for each view that
 * reads {@code @nav}, so the items can follow the data.
 *
 * <pre>
 * &#64;Bean
 * NavigationCustomizer reports() {
 *     return menus -&gt; menus.get("main").add(NavigationItem.builder("Reports").href("/reports").build());
 * }
 * </pre>
 */
@FunctionalInterface
public interface NavigationCustomizer {
    /** Changes the menus, by name. The map and its lists are this view's own copies. */
    void customize(Map<String, List<NavigationItem>> menus);
}
