package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Puts tags together into blocks. A tag that does not fit is reported once, and the {@link ClosingTags} still to come
 * decide how to go on.
 */
final class TreeBuilder {
    private final List<Token> tokens;
    private final int maxDepth;
    private final Consumer<Fault> problems;
    private final List<Node> top = new ArrayList<>();

    /** The innermost first. */
    private final Deque<OpenBlock> open = new ArrayDeque<>();

    private final Set<String> declared = new HashSet<>();
    private int index;
    private int reported;
    private boolean stopped;

    /** Whether the current tag has had its one report. */
    private boolean explained;

    TreeBuilder(List<Token> tokens, int maxDepth, Consumer<Fault> problems) {
        this.tokens = tokens;
        this.maxDepth = maxDepth;
        this.problems = problems;
    }

    List<Node> build() {
        for (; index < tokens.size() && !stopped; index++) {
            Token token = tokens.get(index);
            explained = false;
            if (token.fault() != null) {
                explain(token.fault());
            }
            add(token.tag(), token);
        }
        while (!open.isEmpty()) {
            report(BlockFaults.unclosed(innermostWritten(), ""));
            abandonInnermost();
        }
        if (reported > 0) {
            // A mistake may have hidden a parameter, so callers may give any argument.
            Span last = tokens.get(tokens.size() - 1).span();
            top.add(new Node.Param(last.source().span(last.end(), last.end()), "", null, null, true));
        }
        return List.copyOf(top);
    }

    private void report(Fault fault) {
        if (!stopped) {
            stopped = ++reported == Parser.MOST_MISTAKES || fault.code() == Code.LIMIT;
            problems.accept(fault);
        }
    }

    private void explain(Fault fault) {
        if (!explained) {
            explained = true;
            report(fault);
        }
    }

    private List<Node> current() {
        return open.isEmpty() ? top : open.getFirst().current();
    }

    private ClosingTags closingTagsFrom(int first) {
        return new ClosingTags(tokens.subList(first, tokens.size()), open);
    }

    private void add(Tag tag, Token token) {
        if (tag instanceof Tag.Single single) {
            checkPlace(single.node());
            current().add(single.node());
        } else if (tag instanceof Tag.Call call) {
            Node node = call.build().apply(Parts.empty(token.indent()));
            checkPlace(node);
            current().add(node);
        } else if (tag instanceof Tag.Open opening) {
            OpenBlock block = new OpenBlock(opening.word(), opening, token, false);
            checkPlace(block.head);
            push(block);
        } else if (tag instanceof Tag.MaybeOpen broken) {
            maybeOpen(broken, token);
        } else if (tag instanceof Tag.Clause clause) {
            clause(clause, token);
        } else if (tag instanceof Tag.Else otherwise) {
            otherwise(otherwise.chained(), token);
        } else if (tag instanceof Tag.Close close) {
            close(close.word(), token.span());
        } else if (tag instanceof Tag.Unread) {
            stopped = true;
        }
    }

    private void maybeOpen(Tag.MaybeOpen broken, Token token) {
        ClosingTags ahead = closingTagsFrom(index + 1);
        String closing = ahead.leftOver(broken.word());
        if (closing == null && Directive.named(broken.word()) == null) {
            closing = ahead.nextLeftOver();
        }
        if (closing != null) {
            Tag.Open block = BrokenTag.block(token.span(), closing, broken.arguments());
            push(new OpenBlock(closing, block, token, false));
        } else if (BrokenTag.meant(broken.word(), false) == null) {
            add(BrokenTag.value(token.span()), token);
        }
    }

    private void checkPlace(Node node) {
        if (!open.isEmpty()
                && open.getFirst().head instanceof Node.Parent
                && !(node instanceof Node.Text || node instanceof Node.Block)) {
            problems.accept(new Fault(
                            Code.MISPLACED_TAG,
                            node.span(),
                            "only blocks count inside " + open.getFirst().opening()
                                    + ", so this tag does nothing. Move it into a {{$block}} … {{/block}}, or remove it")
                    .asWarning());
        }
        if (node instanceof Node.Section section) {
            if (!open.isEmpty() && !(open.getFirst().head instanceof Node.Component)) {
                explain(new Fault(
                        Code.MISPLACED_TAG,
                        node.span(),
                        "a section stands at the top level of a page or of a component's body. Move the {{#"
                                + open.getFirst().word + "}} inside the section"));
                abandonIfUnclosed();
            }
            declare(open.isEmpty() ? declared : open.getFirst().sections, "the section '" + section.name() + "'", node);
        } else if (node instanceof Node.Fragment fragment) {
            declare(declared, "the fragment '" + fragment.name() + "'", node);
        } else if (node instanceof Node.Param || node instanceof Node.Model) {
            if (!open.isEmpty()) {
                explain(new Fault(
                        Code.MISPLACED_TAG,
                        node.span(),
                        "a declaration cannot stand inside a block. Move it to the top of the template"));
                abandonIfUnclosed();
            }
            declare(
                    declared,
                    node instanceof Node.Param param
                            ? (param.rest() ? "a ...rest parameter" : "the parameter '" + param.name() + "'")
                            : "the model",
                    node);
        }
    }

    private void declare(Set<String> known, String what, Node node) {
        if (!explained && !known.add(what)) {
            explain(new Fault(Code.DUPLICATE_NAME, node.span(), what + " is declared twice. Remove or rename one"));
        }
    }

    private void push(OpenBlock block) {
        if (open.size() >= maxDepth) {
            report(Fault.limit("blocks are nested more than " + maxDepth + " deep", "nesting")
                    .at(block.span));
        } else {
            open.push(block);
        }
    }

    private void clause(Tag.Clause clause, Token token) {
        Predicate<OpenBlock> fits = block -> block.takes(clause) && !block.isInElse();
        if (open.isEmpty() || !fits.test(open.getFirst())) {
            Directive directive = clause.directive();
            explain(new Fault(
                    Code.STRAY_TAG,
                    token.span(),
                    "#" + directive.word() + " cannot stand here. Write " + directive.usage()));
            if (!recover(fits, token)) {
                return;
            }
        }
        open.getFirst().begin(clause);
    }

    private void otherwise(Tag.@Nullable Open chained, Token token) {
        Predicate<OpenBlock> fits = block -> block.takesElse() && !block.isInElse();
        if (open.isEmpty() || !fits.test(open.getFirst())) {
            explain(
                    new Fault(
                            Code.STRAY_TAG,
                            token.span(),
                            open.isEmpty() || !open.getFirst().isInElse()
                                    ? "this {{else}} is in no #if, #unless, #switch, #each, #with or #try. Open one before it, or remove it"
                                    : "the " + open.getFirst().describe()
                                            + " has had its {{else}} already. Give the first a condition, as in {{else if …}}"));
            if (!recover(fits, token)) {
                return;
            }
        }
        OpenBlock block = open.getFirst();
        Tag.Clause clause = chained == null ? null : chained.first();
        if (clause != null && clause.directive() == Directive.IF && block.takes(clause)) {
            block.begin(clause);
            return;
        }
        block.beginElse();
        if (chained != null) {
            push(new OpenBlock(block.word, chained, token, true));
        }
    }

    /** Looks for a block that fits: one whose opening tag is missing, or one around a block that is never closed. */
    private boolean recover(Predicate<OpenBlock> fits, Token token) {
        String closing = closingTagsFrom(index).nextLeftOver();
        if (closing != null) {
            push(new OpenBlock(closing, BrokenTag.block(token.span(), closing, ""), token, false));
        } else {
            abandonIfUnclosed();
        }
        return !open.isEmpty() && fits.test(open.getFirst());
    }

    /** A tag that seems misplaced may only follow a block that lacks its closing tag. */
    private void abandonIfUnclosed() {
        if (!open.isEmpty() && !closingTagsFrom(index).hasOneFor(open.getFirst())) {
            abandonInnermost();
        }
    }

    private void close(String word, Span span) {
        while (open.isEmpty() || !open.getFirst().isClosedBy(word)) {
            if (stopped || !mismatch(word, span)) {
                return;
            }
            explained = false;
        }
        closeInnermost();
    }

    /** Deals with a closing tag that is not the innermost block's, and says whether it has yet to close an outer one. */
    private boolean mismatch(String word, Span span) {
        OpenBlock outer = open.stream()
                .filter(block -> block.isClosedBy(word))
                .findFirst()
                .orElse(null);
        Fault neverOpened = BlockFaults.neverOpened(word, span, current());
        if (open.isEmpty() || (neverOpened != null && outer == null)) {
            explain(neverOpened != null ? neverOpened : BlockFaults.closesNothing(word, span));
            return false;
        }
        OpenBlock inner = innermostWritten();
        ClosingTags ahead = closingTagsFrom(index + 1);
        boolean innerIsClosedLater = ahead.hasOneFor(inner);
        if (neverOpened != null) {
            explain(neverOpened);
        } else if (outer == null) {
            explain(BlockFaults.doesNotClose(word, span, inner, !innerIsClosedLater));
        } else {
            explain(BlockFaults.unclosed(inner, " before the {{/" + word + "}} on line " + span.line()));
        }
        if (outer != null && !ahead.hasOneFor(outer)) {
            if (!innerIsClosedLater) {
                abandonInnermost();
                return true;
            }
            // The two closing tags are swapped.
            outer.closedEarly = true;
        } else if (!innerIsClosedLater) {
            closeInnermost();
        } else if (Directive.named(word) != null) {
            open.getFirst().undoElse();
        }
        return false;
    }

    private void closeInnermost() {
        OpenBlock block;
        do {
            block = open.pop();
            current().add(block.complete());
        } while (block.chained || (!open.isEmpty() && open.getFirst().closedEarly));
    }

    /**
     * Ends a block that has no closing tag. Its last body follows it, since as an option that could leave a tag or quote
     * open, which is a false alarm. A body stays if it needs the block's scope or is Markdown.
     */
    private void abandonInnermost() {
        OpenBlock block = open.getFirst();
        List<Node> body = block.current();
        Node.Print end = BlockFaults.foreignEnd(block);
        boolean foreignEnd = BlockFaults.isForeignEnd(block);
        boolean stays = !foreignEnd && (block.head instanceof Node.Scoped || block.head instanceof Node.Markdown);
        int cut = end != null && body.contains(end) ? body.indexOf(end) : stays ? body.size() : 0;
        List<Node> rest = new ArrayList<>(body.subList(cut, body.size()));
        body.subList(cut, body.size()).clear();
        rest.remove(end);
        closeInnermost();
        if (foreignEnd && !stopped) {
            abandonIfUnclosed();
        }
        current().addAll(rest);
    }

    /** The innermost block that has an opening tag of its own. */
    private OpenBlock innermostWritten() {
        return open.stream().filter(block -> !block.chained).findFirst().orElseThrow();
    }
}
