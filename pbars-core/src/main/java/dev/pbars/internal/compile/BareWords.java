package dev.pbars.internal.compile;

import dev.pbars.ParameterType;
import dev.pbars.Pipe;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.render.Local;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.render.eval.BareWordProbe;
import dev.pbars.internal.render.eval.Stage;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Warns of a pipe's argument such as {@code Default owner.city}, which is text although it reads like a name in sight. */
public final class BareWords {
    private BareWords() {}

    /** The arguments that are taken as text, and could be read as a path. */
    public static List<Expr.PipeArgument> of(Expr.PipeUse use, Pipe pipe) {
        List<Expr.PipeArgument> words = new ArrayList<>();
        PipeArguments.match(use, pipe.parameters()).forEach((parameter, given) -> {
            for (Expr.PipeArgument word : given) {
                if (isPath(word)
                        && !PipeArguments.isData(word, parameter)
                        && parameter.types().contains(ParameterType.DATA_CONTEXT)
                        && !(pipe instanceof DescribedPipe described
                                && described.isKeyword(parameter.name(), String.valueOf(word.literal())))) {
                    words.add(word);
                }
            }
        });
        return words;
    }

    /** A dot is a path too, but nobody means one by {@code .} or {@code .pdf}. */
    private static boolean isPath(Expr.PipeArgument word) {
        Expr start = startOf(word.data());
        return word.bare()
                && (start instanceof Expr.Name
                        || start instanceof Expr.Variable
                        || start instanceof Expr.Root
                        || (start instanceof Expr.This && start.span().text().equals("this")));
    }

    private static @Nullable Expr startOf(@Nullable Expr path) {
        return path instanceof Expr.Steps steps ? steps.start() : path;
    }

    public static Fault warning(Expr.PipeArgument argument) {
        String word = String.valueOf(argument.literal());
        Span whole = argument.span();
        return new Fault(
                        Code.BARE_WORD,
                        whole.source().span(whole.end() - word.length(), whole.end()),
                        "a bare word is text, but '" + word + "' is also a name here. For its value write [" + word
                                + "], and for the text '" + word + "' in quotes")
                .suggest(word, "[" + word + "]");
    }

    /** Warns at once of the names that the template itself declares, and gives a stage to look for each other one. */
    static List<Stage> probes(Expr.PipeUse use, Pipe pipe, Locals locals, ExprCompiler expressions) {
        List<Stage> probes = new ArrayList<>();
        for (Expr.PipeArgument word : of(use, pipe)) {
            Expr path = Objects.requireNonNull(word.data());
            Expr start = startOf(path);
            Local local = start instanceof Expr.Name name && name.up() == 0 ? locals.find(name.name()) : null;
            if (path instanceof Expr.This
                    || (local != null
                            && local.name()
                                    .equals(Objects.requireNonNull(start).span().text()))) {
                expressions.warn(warning(word));
            } else if (!warning(word).isIgnored()) {
                probes.add(new BareWordProbe(warning(word), expressions.compile(path, Missing.IS_NULL)));
            }
        }
        return probes;
    }
}
