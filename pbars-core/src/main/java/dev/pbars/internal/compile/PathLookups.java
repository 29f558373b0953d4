package dev.pbars.internal.compile;

import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Local;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Source;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.ExpressionParser;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compiles the paths that a pipe asks for as it runs, as a tag at its place would read them. */
final class PathLookups implements Function<String, Eval> {
    private static final int REMEMBERED = 64;

    private final Rules rules;
    private final @Nullable Local visible;
    private volatile Map<String, Eval> known = Map.of();

    PathLookups(Rules rules, @Nullable Local visible) {
        this.rules = rules;
        this.visible = visible;
    }

    @Override
    public Eval apply(String path) {
        Eval eval = known.get(path);
        if (eval == null) {
            eval = compile(path);
            if (known.size() < REMEMBERED) {
                Map<String, Eval> more = new HashMap<>(known);
                more.put(path, eval);
                known = more;
            }
        }
        return eval;
    }

    /** The text may come from data, which is never read as a template: so no operator or pipe is accepted. */
    private Eval compile(String path) {
        Expr expr;
        try {
            expr = ExpressionParser.parse(new Source("lookup", path).span(0, path.length()), rules.nesting());
        } catch (Fault malformed) {
            throw notAPath();
        }
        requirePath(expr);
        Eval eval = new ExprCompiler(rules, Locals.at(visible), true, none -> {}).compile(expr, Missing.IS_NULL);
        return scope -> {
            try {
                return eval.eval(scope);
            } catch (Fault fault) {
                // The place is the pipe's, not one in the path's own text.
                throw new Fault(fault.code(), fault.description(), fault.getCause());
            }
        };
    }

    static void requirePath(Expr expr) {
        if (expr instanceof Expr.Steps steps) {
            requirePath(steps.start());
            steps.steps().forEach(step -> requirePath(step.key()));
        } else if (!(expr instanceof Expr.Literal
                || expr instanceof Expr.Name
                || expr instanceof Expr.This
                || expr instanceof Expr.Root
                || expr instanceof Expr.Variable)) {
            throw notAPath();
        }
    }

    private static Fault notAPath() {
        return new Fault(
                Code.INVALID_ARGUMENT, "the pipe looks up something that is not a path, such as order.lines[0].price");
    }
}
