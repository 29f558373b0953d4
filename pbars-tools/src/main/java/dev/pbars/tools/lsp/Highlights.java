package dev.pbars.tools.lsp;

import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Directive;
import dev.pbars.internal.syntax.WrittenTag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.jspecify.annotations.Nullable;

/** Semantic tokens for what stands in tags. The text around them is left to the editor's own grammar. */
final class Highlights {
    private enum Kind {
        KEYWORD,
        COMMENT,
        VARIABLE,
        PARAMETER,
        PROPERTY,
        FUNCTION,
        STRING,
        NUMBER,
        TYPE,
        NAMESPACE
    }

    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            Arrays.stream(Kind.values())
                    .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                    .toList(),
            List.of());

    private static final Pattern KEYWORD = Pattern.compile("[^\\w#/^]*+(?:[#/^]\\s*+([\\w.-]++)|(else)\\b)");

    private record Token(Span span, Kind kind) {}

    private Highlights() {}

    /** The word after a tag's {@code #} or {@code /}, or its {@code else}; null if it has none. */
    static @Nullable Span keyword(WrittenTag tag) {
        Span span = tag.span();
        Matcher word = KEYWORD.matcher(span.source().text()).region(span.start(), span.end());
        if (tag.role() == WrittenTag.Role.COMMENT || !word.lookingAt()) {
            return null;
        }
        int group = word.start(1) >= 0 ? 1 : 2;
        return span.source().span(word.start(group), word.end(group));
    }

    static SemanticTokens of(Document document) {
        List<Token> tokens = new ArrayList<>();
        document.symbols().forEach(symbol -> tokens.add(new Token(symbol.span(), kind(symbol))));
        for (WrittenTag tag : document.tags()) {
            Span word = keyword(tag);
            if (tag.role() == WrittenTag.Role.COMMENT) {
                tokens.add(new Token(tag.span(), Kind.COMMENT));
            } else if (word != null
                    && (Directive.named(word.text()) != null || word.text().equals("else"))) {
                tokens.add(new Token(word, Kind.KEYWORD));
            }
        }
        tokens.sort(Comparator.comparingInt(token -> token.span().start()));
        return new SemanticTokens(encode(tokens, document.lines()));
    }

    /** Tokens may neither overlap nor pass the end of a line, and each is placed from the one before. */
    private static List<Integer> encode(List<Token> tokens, Lines lines) {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        int covered = 0;
        for (Token token : tokens) {
            Span span = token.span();
            if (span.start() < covered) {
                continue;
            }
            covered = span.end();
            for (int line = lines.line(span.start()); line <= lines.line(span.end()); line++) {
                int start = Math.max(span.start(), lines.startOfLine(line));
                int length = Math.min(span.end(), lines.endOfLine(line)) - start;
                if (length > 0) {
                    Position at = lines.position(start);
                    int column = at.getCharacter() - (line == last.getLine() ? last.getCharacter() : 0);
                    data.addAll(List.of(
                            line - last.getLine(), column, length, token.kind().ordinal(), 0));
                    last = at;
                }
            }
        }
        return data;
    }

    private static Kind kind(Symbol symbol) {
        if (symbol instanceof Symbol.Step) {
            return Kind.PROPERTY;
        } else if (symbol instanceof Symbol.PipeName) {
            return Kind.FUNCTION;
        } else if (symbol instanceof Symbol.Text) {
            return Kind.STRING;
        } else if (symbol instanceof Symbol.Constant constant) {
            return constant.isNumber() ? Kind.NUMBER : Kind.KEYWORD;
        } else if (symbol instanceof Symbol.PipeArgument argument) {
            return argument.isName() ? Kind.PARAMETER : Kind.STRING;
        } else if (symbol instanceof Symbol.Parameter parameter) {
            return parameter.isName() ? Kind.PARAMETER : Kind.VARIABLE;
        } else if (symbol instanceof Symbol.Callee) {
            return Kind.NAMESPACE;
        }
        return symbol instanceof Symbol.TypeName ? Kind.TYPE : Kind.VARIABLE;
    }
}
