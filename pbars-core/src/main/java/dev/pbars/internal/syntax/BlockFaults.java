package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Explains opening and closing tags that do not pair up. */
final class BlockFaults {
    private BlockFaults() {}

    /** {@code where} goes after "is not closed". */
    static Fault unclosed(OpenBlock block, String where) {
        String word = block.word;
        String closer = "{{/" + word + "}}";
        Node.Print end = foreignEnd(block);
        if (end != null) {
            Fault fault = new Fault(
                    Code.FOREIGN_SYNTAX,
                    end.span(),
                    "there is no '" + end.value().span().text() + "' tag. Write " + closer);
            return replacing(fault, end.span(), end.value().span().text(), "/" + word);
        }
        String hint = word.equals(Directive.COMPONENT.word()) ? ", or end the tag with /}} when there is no body" : "";
        if (isMustacheSection(block)) {
            hint = Directive.named(word) != null
                    ? ", and give #" + word + " its argument"
                    : ", or write {{" + word + "}} to print the value";
            if (isForeignEnd(block)) {
                return new Fault(
                        Code.FOREIGN_SYNTAX,
                        block.span,
                        "there is no '#" + word + "' tag. A block ends with a slash, as in {{/if}}");
            } else if (word.matches("catch|except|otherwise")) {
                Fault fault =
                        new Fault(Code.FOREIGN_SYNTAX, block.span, "there is no '#" + word + "' tag. Write {{else}}");
                return replacing(fault, block.span, "#" + word, "else");
            }
        }
        return new Fault(
                Code.UNCLOSED_BLOCK, block.span, block.opening() + " is not closed" + where + ". Add " + closer + hint);
    }

    /** A tag such as {@code {{endif}}} in the block, which was read as a value to print. */
    static Node.@Nullable Print foreignEnd(OpenBlock block) {
        for (List<Node> body : block.bodies()) {
            for (Node node : body) {
                if (node instanceof Node.Print print
                        && ForeignSyntax.isEnd(print.value().span().text())) {
                    return print;
                }
            }
        }
        return null;
    }

    /** Whether it is a tag such as {@code {{#endif}}}, which was read as opening a block. */
    static boolean isForeignEnd(OpenBlock block) {
        return isMustacheSection(block) && block.word.startsWith("end");
    }

    private static boolean isMustacheSection(OpenBlock block) {
        return block.head instanceof Node.Scoped scoped && scoped.entry() == Node.Entry.SECTION;
    }

    /** For a closing tag that can close no block, whichever are open. {@code before} are the nodes in front of it. */
    static @Nullable Fault neverOpened(String word, Span span, List<Node> before) {
        String tag = "{{/" + word + "}}";
        for (Node node : before) {
            if (node instanceof Node.Print print
                    && node.span().text().contains("#" + word)
                    && TagParser.printsAfterHash(print.value())) {
                String block = print.value() instanceof Expr.Piped ? "each" : "if";
                return new Fault(
                        Code.STRAY_TAG,
                        span,
                        tag + " closes nothing, since a pipeline after # prints. To "
                                + (block.equals("if") ? "test" : "loop") + ", write {{#" + block + " "
                                + print.value().span().text() + "}} … {{/" + block + "}}");
            }
        }
        Directive directive = Directive.named(word);
        if (word.equals("else") || (directive != null && directive.form() == Directive.Form.SINGLE)) {
            return new Fault(
                    Code.STRAY_TAG,
                    span,
                    "#" + word + " has no closing tag. Remove " + tag
                            + (directive == Directive.TEMPLATE ? ", or use #component to give a body" : ""));
        }
        return null;
    }

    static Fault closesNothing(String word, Span span) {
        return new Fault(
                Code.STRAY_TAG,
                span,
                "{{/" + word + "}} closes nothing. Remove it, or open the block with {{#" + word + " …}}");
    }

    /** {@code meantForIt} says that the block has no other closing tag. */
    static Fault doesNotClose(String word, Span span, OpenBlock block, boolean meantForIt) {
        Fault fault = new Fault(
                Code.STRAY_TAG,
                span,
                "{{/" + word + "}} does not close the " + block.describe() + ". Write {{/" + block.word + "}}");
        return meantForIt ? replacing(fault, span, "/" + word, "/" + block.word) : fault;
    }

    /** The replacement keeps the tag's delimiters and tildes. */
    private static Fault replacing(Fault fault, Span tag, String wrong, String right) {
        String text = tag.text();
        int at = text.indexOf(wrong);
        return at < 0 || text.startsWith("{{{")
                ? fault
                : fault.replaceWith(text.substring(0, at) + right + text.substring(at + wrong.length()));
    }
}
