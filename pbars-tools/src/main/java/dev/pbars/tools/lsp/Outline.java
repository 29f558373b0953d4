package dev.pbars.tools.lsp;

import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Directive;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Node;
import dev.pbars.internal.syntax.WrittenTag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.jspecify.annotations.Nullable;

/** A template's outline and its folds. */
final class Outline {
    private final Document document;
    private final Map<Integer, WrittenTag> tags = new HashMap<>();

    private Outline(Document document) {
        this.document = document;
        document.tags().forEach(tag -> tags.put(tag.span().start(), tag));
    }

    static List<DocumentSymbol> of(Document document) {
        return new Outline(document).entries(document.tree());
    }

    /** Conditions and loops have no entry, and what they hold moves up. */
    private List<DocumentSymbol> entries(List<? extends Node> nodes) {
        List<DocumentSymbol> entries = new ArrayList<>();
        for (Node node : nodes) {
            List<DocumentSymbol> inside = new ArrayList<>();
            if (node instanceof Node.Parent parent) {
                inside.addAll(entries(parent.overrides()));
            } else if (node instanceof Node.Block block) {
                inside.addAll(entries(block.body()));
            } else {
                node.bodies().forEach(body -> inside.addAll(entries(body)));
            }
            DocumentSymbol entry = entry(node);
            if (entry == null) {
                entries.addAll(inside);
            } else {
                int end = Math.max(
                        tags.containsKey(node.span().start())
                                ? tags.get(node.span().start()).end()
                                : 0,
                        inside.isEmpty()
                                ? node.span().end()
                                : document.offset(
                                        inside.get(inside.size() - 1).getRange().getEnd()));
                entry.setRange(document.lines().range(node.span().start(), end));
                entry.setChildren(inside);
                entries.add(entry);
            }
        }
        return entries;
    }

    private @Nullable DocumentSymbol entry(Node node) {
        if (node instanceof Node.Param param) {
            return entry(node, param.name(), Directive.PARAM, SymbolKind.Field);
        } else if (node instanceof Node.Model model) {
            return entry(node, model.type().name(), Directive.MODEL, SymbolKind.Class);
        } else if (node instanceof Node.Let let) {
            return entry(node, let.name(), Directive.LET, SymbolKind.Variable);
        } else if (node instanceof Node.Capture capture) {
            return entry(node, capture.name(), Directive.CAPTURE, SymbolKind.Variable);
        } else if (node instanceof Node.Section section) {
            return entry(node, section.name(), Directive.SECTION, SymbolKind.Namespace);
        } else if (node instanceof Node.Block block) {
            return entry(node, block.name(), Directive.SECTION, SymbolKind.Namespace);
        } else if (node instanceof Node.Fragment fragment) {
            return entry(node, fragment.name(), Directive.FRAGMENT, SymbolKind.Function);
        } else if (node instanceof Node.Component call && call.name() instanceof Expr.Literal name) {
            return entry(node, String.valueOf(name.value()), Directive.COMPONENT, SymbolKind.Module);
        } else if (node instanceof Node.Include call && call.name() instanceof Expr.Literal name) {
            return entry(node, String.valueOf(name.value()), Directive.TEMPLATE, SymbolKind.File);
        }
        return null;
    }

    /** The protocol allows no blank name, which a half-typed tag has. */
    private @Nullable DocumentSymbol entry(Node node, String name, Directive directive, SymbolKind kind) {
        Range tag = document.lines().range(node.span());
        return name.isBlank() ? null : new DocumentSymbol(name, kind, tag, tag, "#" + directive.word());
    }

    /** Each part of a block folds by itself, and leaves the tag that ends it in view. */
    static List<FoldingRange> folds(Document document) {
        Lines lines = document.lines();
        List<FoldingRange> folds = new ArrayList<>();
        Deque<WrittenTag> open = new ArrayDeque<>();
        for (WrittenTag tag : document.tags()) {
            Span span = tag.span();
            WrittenTag part = open.peek();
            if (tag.role() == WrittenTag.Role.OPENS && tag.end() > span.end()) {
                open.push(tag);
            } else if (part != null && (tag.role() == WrittenTag.Role.DIVIDES || part.end() == span.end())) {
                folds.add(new FoldingRange(lines.line(open.pop().span().start()), lines.line(span.start()) - 1));
                if (tag.role() == WrittenTag.Role.DIVIDES) {
                    open.push(new WrittenTag(span, tag.role(), part.end()));
                }
            } else if (tag.role() == WrittenTag.Role.COMMENT) {
                FoldingRange comment = new FoldingRange(lines.line(span.start()), lines.line(span.end()));
                comment.setKind(FoldingRangeKind.Comment);
                folds.add(comment);
            }
        }
        folds.removeIf(fold -> fold.getEndLine() <= fold.getStartLine());
        folds.sort(Comparator.comparingInt(FoldingRange::getStartLine));
        return folds;
    }
}
