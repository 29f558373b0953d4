package dev.pbars.internal.render;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The Mustache overrides that one call of a parent gives.
 *
 * @param starts where each starts in the source of {@code owner}, by its block's name
 * @param outer those that were in force for the owner, which win
 */
public record Overrides(
        Linked owner, Map<String, Integer> starts, @Nullable Overrides outer) {
    /** Whether the block has an override. */
    public record Test(String block) implements Eval {
        @Override
        public Object eval(Scope scope) {
            return find(scope.frame.overrides, block) != null;
        }
    }

    /** The outermost that replace the block, or null. */
    public static @Nullable Overrides find(@Nullable Overrides innermost, String block) {
        Overrides found = null;
        for (Overrides level = innermost; level != null; level = level.outer) {
            found = level.starts.containsKey(block) ? level : found;
        }
        return found;
    }

    public Linked linkedAt(CallSite block) {
        return owner.override(Objects.requireNonNull(starts.get(block.name())), block);
    }
}
