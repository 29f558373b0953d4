package dev.pbars.internal.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a block's node is built from.
 *
 * @param clauses the body after the opening tag, and one for each clause such as {@code else if}
 * @param otherwise the body after {@code else}
 * @param hasElse whether there is an {@code else}, even an empty one
 * @param indent the blanks before the opening tag when it stands alone on its line, else null
 */
record Parts(
        List<Clause> clauses,
        List<Node> otherwise,
        boolean hasElse,
        @Nullable String indent) {
    /** A body with the values in the tag that began it. */
    record Clause(List<Expr> values, List<Node> body) {}

    static Parts empty(@Nullable String indent) {
        return new Parts(List.of(), List.of(), false, indent);
    }

    List<Node> body() {
        return clauses.isEmpty() ? List.of() : clauses.get(0).body();
    }
}
