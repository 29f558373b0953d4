package dev.pbars.internal.check;

import dev.pbars.internal.inferred.KnownText;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.values.StaticType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the names at one point of a template are known to be.
 *
 * @param locals the innermost local, or null
 * @param scope the innermost scope; a component starts with none
 * @param header the names that headers give
 */
record TypeScope(@Nullable Named locals, @Nullable Level scope, StaticType root, Set<String> header) {
    /** A local; it is {@code fixed} when one call decides its value, and so which branches can run. */
    record Named(
            String name,
            StaticType type,
            boolean fixed,
            List<KnownText> texts,
            @Nullable Named next) {}

    /** A scope; {@code key} is the type of {@code @key} there, and {@code outside} the innermost local around it. */
    record Level(
            StaticType type,
            StaticType key,
            @Nullable Named outside,
            @Nullable Level parent) {}

    static TypeScope ofModel(StaticType model, Set<String> header) {
        return new TypeScope(null, new Level(model, StaticType.UNKNOWN, null, null), model, header);
    }

    TypeScope with(String name, StaticType type, boolean fixed) {
        return with(name, type, fixed, List.of());
    }

    /** With a local that is known to be one of these texts at times. */
    TypeScope with(String name, StaticType type, boolean fixed, List<KnownText> texts) {
        return new TypeScope(new Named(name, type, fixed, texts, locals), scope, root, header);
    }

    TypeScope inside(StaticType type, @Nullable StaticType key) {
        StaticType outerKey = scope == null ? StaticType.UNKNOWN : scope.key();
        return new TypeScope(locals, new Level(type, key != null ? key : outerKey, locals, scope), root, header);
    }

    TypeScope withHeader(Set<String> more) {
        if (header.containsAll(more)) {
            return this;
        }
        Set<String> all = new HashSet<>(header);
        all.addAll(more);
        return new TypeScope(locals, scope, root, all);
    }

    TypeScope forComponent() {
        return new TypeScope(null, null, root, Set.of());
    }

    /** The local that the name means outside the {@code up} innermost scopes. */
    @Nullable
    Named local(String name, int up) {
        Named innermost = locals;
        Level level = scope;
        for (int i = 0; i < up; i++) {
            innermost = level == null ? null : level.outside();
            level = level == null ? null : level.parent();
        }
        Identifier wanted = new Identifier(name);
        Named other = null;
        for (Named local = innermost; local != null; local = local.next()) {
            if (local.name().equals(name)) {
                return local;
            }
            other = other == null && wanted.matches(local.name()) ? local : other;
        }
        return other;
    }

    List<String> localNames() {
        List<String> names = new ArrayList<>();
        for (Named local = locals; local != null; local = local.next()) {
            names.add(local.name());
        }
        return names;
    }

    /** The scopes from the innermost out, less the first {@code up}. */
    List<StaticType> scopes(int up) {
        List<StaticType> types = new ArrayList<>();
        int depth = 0;
        for (Level level = scope; level != null; level = level.parent()) {
            if (depth++ >= up) {
                types.add(level.type());
            }
        }
        return types;
    }
}
