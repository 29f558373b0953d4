package dev.pbars.spring;

import dev.pbars.spring.internal.view.Audience;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An item of a menu, for a {@link NavigationCustomizer}. Immutable. Each accessor gives what the builder's method of that
 * name set.
 */
public final class NavigationItem {
    private final String label;
    private final @Nullable String href;
    private final @Nullable String id;
    private final @Nullable String className;
    private final @Nullable String iconClass;
    private final Map<String, Object> meta;
    private final List<NavigationItem> children;
    private final boolean exact;
    private final List<String> show;
    private final List<String> hide;

    private NavigationItem(Builder builder) {
        label = builder.label;
        href = builder.href;
        id = builder.id;
        className = builder.className;
        iconClass = builder.iconClass;
        meta = Collections.unmodifiableMap(new LinkedHashMap<>(builder.meta));
        children = List.copyOf(builder.children);
        exact = builder.exact;
        show = List.copyOf(builder.show);
        hide = List.copyOf(builder.hide);
    }

    /** A link that everyone sees. */
    public static NavigationItem of(String label, String href) {
        return builder(label).href(href).build();
    }

    /** Starts an item that everyone sees and that leads nowhere. */
    public static Builder builder(String label) {
        return new Builder(label);
    }

    /** Starts from this item. */
    public Builder toBuilder() {
        Builder builder = builder(label)
                .href(href)
                .id(id)
                .className(className)
                .iconClass(iconClass)
                .exact(exact);
        builder.meta.putAll(meta);
        builder.children.addAll(children);
        builder.show.addAll(show);
        builder.hide.addAll(hide);
        return builder;
    }

    /** The text, or a message key. */
    public String label() {
        return label;
    }

    /** Where it leads, or null. */
    public @Nullable String href() {
        return href;
    }

    /** Its id, or null. */
    public @Nullable String id() {
        return id;
    }

    /** Its CSS class, or null. */
    public @Nullable String className() {
        return className;
    }

    /** Its icon's CSS class, or null. */
    public @Nullable String iconClass() {
        return iconClass;
    }

    /** Further values for the template. */
    public Map<String, Object> meta() {
        return meta;
    }

    /** The items below it. */
    public List<NavigationItem> children() {
        return children;
    }

    /** Whether it is active only on its own path. */
    public boolean exact() {
        return exact;
    }

    /** The rules for who sees it; with none, everyone does. */
    public List<String> show() {
        return show;
    }

    /** The rules for who does not. */
    public List<String> hide() {
        return hide;
    }

    /** Collects an item. Each method changes this builder and returns it. */
    public static final class Builder {
        private final String label;
        private @Nullable String href;
        private @Nullable String id;
        private @Nullable String className;
        private @Nullable String iconClass;
        private final Map<String, Object> meta = new LinkedHashMap<>();
        private final List<NavigationItem> children = new ArrayList<>();
        private boolean exact;
        private final List<String> show = new ArrayList<>();
        private final List<String> hide = new ArrayList<>();

        private Builder(String label) {
            this.label = Objects.requireNonNull(label, "label");
        }

        /** Sets where it leads. A path from the application's root gets the context path. */
        public Builder href(@Nullable String value) {
            href = value;
            return this;
        }

        /** Sets its id. */
        public Builder id(@Nullable String value) {
            id = value;
            return this;
        }

        /** Sets its CSS class. */
        public Builder className(@Nullable String value) {
            className = value;
            return this;
        }

        /** Sets its icon's CSS class. */
        public Builder iconClass(@Nullable String value) {
            iconClass = value;
            return this;
        }

        /** Adds a value that the template reads as {@code meta.NAME}. */
        public Builder meta(String name, Object value) {
            meta.put(name, value);
            return this;
        }

        /** Adds an item below it. */
        public Builder child(NavigationItem item) {
            children.add(item);
            return this;
        }

        /** Sets whether it is active only on its own path, and not on those below. */
        public Builder exact(boolean value) {
            exact = value;
            return this;
        }

        /**
         * Shows it only to those whom this rule, or another that was given here, describes.
         *
         * @param rule {@code auth} for all who are signed in, {@code role:ADMIN}, or {@code allowed} for all whom Spring
         *     Security lets follow the link
         * @throws IllegalArgumentException for any other rule
         */
        public Builder show(String rule) {
            show.add(Audience.checked(rule));
            return this;
        }

        /** Hides it from those whom the rule describes, which is written as for {@link #show}. */
        public Builder hide(String rule) {
            hide.add(Audience.checked(rule));
            return this;
        }

        /** Makes the item. */
        public NavigationItem build() {
            return new NavigationItem(this);
        }
    }
}
