package dev.pbars.spring.internal.settings;

import dev.pbars.spring.NavigationItem;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** One item under {@code pbars.navigation.MENU}, as it is configured. */
public record MenuEntry(
        @Nullable String label,
        @Nullable String href,
        @Nullable String id,
        @Nullable String className,
        @Nullable String iconClass,
        @DefaultValue Map<String, Object> meta,
        @DefaultValue List<MenuEntry> children,
        boolean exact,
        @DefaultValue List<String> show,
        @DefaultValue List<String> hide) {

    /** The item, or an error that names the property; {@code property} is this entry's. */
    NavigationItem toItem(String property) {
        if (label == null) {
            throw new SetupException("The menu item " + property + " has no label.", "Set " + property + ".label.");
        }
        NavigationItem.Builder item = NavigationItem.builder(label)
                .href(href)
                .id(id)
                .className(className)
                .iconClass(iconClass)
                .exact(exact);
        FreeValues.of(meta).forEach(item::meta);
        show.forEach(rule -> SetupException.applyProperty(property + ".show", rule, item::show));
        hide.forEach(rule -> SetupException.applyProperty(property + ".hide", rule, item::hide));
        toItems(property + ".children", children).forEach(item::child);
        return item.build();
    }

    public static List<NavigationItem> toItems(String property, List<MenuEntry> entries) {
        return IntStream.range(0, entries.size())
                .mapToObj(i -> entries.get(i).toItem(property + "[" + i + "]"))
                .toList();
    }
}
