package dev.pbars.tools.lsp;

import dev.pbars.internal.check.Survey;
import dev.pbars.internal.compile.Trees;
import dev.pbars.internal.link.Unit;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Node;
import dev.pbars.internal.syntax.WrittenTag;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/**
 * One template as it is now, read by the engine.
 *
 * @param unit null for one that cannot be read at all, such as one that is too large
 */
record Document(
        TemplateFolder folder,
        String name,
        Lines lines,
        @Nullable Unit unit) {
    int offset(Position position) {
        return lines.offset(position);
    }

    List<Node> tree() {
        return unit == null ? List.of() : unit.tree();
    }

    List<WrittenTag> tags() {
        return unit == null || unit.template().isUnread()
                ? List.of()
                : WrittenTag.allIn(
                        unit.template().source(),
                        unit.template().header().end(),
                        unit.rules().nesting());
    }

    List<Symbol> symbols() {
        return unit == null ? List.of() : Symbols.of(unit);
    }

    /** The narrowest symbol that touches the offset, or null. */
    @Nullable
    Symbol symbolAt(int offset) {
        return symbols().stream()
                .filter(symbol -> symbol.span().start() <= offset
                        && offset <= symbol.span().end())
                .min(Comparator.comparing((Symbol symbol) -> symbol.span().end() == offset)
                        .thenComparingInt(
                                symbol -> symbol.span().end() - symbol.span().start()))
                .orElse(null);
    }

    /** The parameters that it declares by name. */
    List<Node.Param> parameters() {
        return Trees.top(tree()).stream()
                .filter(Node.Param.class::isInstance)
                .map(Node.Param.class::cast)
                .filter(param -> !param.rest() && !param.name().isEmpty())
                .toList();
    }

    /** The template that this one means by a name, or null. */
    @Nullable
    Document callee(String written) {
        String meant = folder.resolve(name, written);
        return meant == null ? null : folder.document(meant);
    }

    Survey survey() {
        return folder.survey(name);
    }

    /** What a name or a step stands for, or null. */
    Survey.@Nullable Member member(Symbol symbol) {
        if (symbol instanceof Symbol.Name use) {
            return Survey.named(
                    use.name().name(), survey().namesAt(use.span(), use.name().up()));
        }
        return symbol instanceof Symbol.Step step ? Survey.named(step.name(), survey().membersAt(step.step())) : null;
    }

    /** Empty for one of the starter's own templates, which have no file. */
    List<Location> locate(int start, int end) {
        Path file = folder.fileOf(name);
        return file == null ? List.of() : List.of(new Location(file.toUri().toString(), lines.range(start, end)));
    }

    List<Location> locate(Span span) {
        return locate(span.start(), span.end());
    }
}
