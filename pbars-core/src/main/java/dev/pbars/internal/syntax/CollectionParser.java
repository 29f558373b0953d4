package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads list and map literals. */
final class CollectionParser {
    private static final String NOT_IN_WORDS = "'\"+*({?@=<>";

    private final Cursor in;
    private final ExpressionParser expressions;
    private int openLists;

    CollectionParser(Cursor in, ExpressionParser expressions) {
        this.in = in;
        this.expressions = expressions;
    }

    /**
     * Reads what follows a {@code [} at the start of a path. It gives null, and stays where it was, if that can only be a
     * key, which ends at the first {@code ]}.
     */
    @Nullable
    Expr listUnlessKey() {
        int content = in.position();
        int keyEnd = keyEnd();
        String key = in.opening().source().span(content, keyEnd).text();
        if (!mayBeList(key.strip())) {
            return null;
        }
        Expr.ListOf list;
        openLists++;
        try {
            list = expressions.nested(() -> items(content - 1, new ArrayList<>()));
        } catch (Fault notAList) {
            boolean pastKey = in.position() > keyEnd;
            in.moveTo(keyEnd);
            // Only the outermost list goes back over what it has read, which keeps the time linear.
            if (!in.takeHere("]") || (pastKey && (openLists > 1 || in.take(",")))) {
                throw notAList;
            }
            in.moveTo(content);
            return null;
        } finally {
            openLists--;
        }
        return in.position() == keyEnd + 1 ? new Expr.KeyOrList(list.span(), key, list, names(key, list)) : list;
    }

    private int keyEnd() {
        int start = in.position();
        while (!in.at("]") && !in.atEnd()) {
            in.advance();
        }
        int end = in.position();
        in.moveTo(start);
        return end;
    }

    /** One item with no comma is a key, such as {@code [a/b]}, unless it could hardly be one. */
    private static boolean mayBeList(String key) {
        return key.isEmpty()
                || key.contains(",")
                || key.contains("[")
                || "'\"{".indexOf(key.charAt(0)) >= 0
                || (key.startsWith("(") && key.contains("|"));
    }

    private static List<Expr.Name> names(String key, Expr.ListOf list) {
        if (key.strip().endsWith(",") || key.chars().anyMatch(c -> NOT_IN_WORDS.indexOf(c) >= 0)) {
            return List.of();
        }
        List<Expr.Name> names = new ArrayList<>();
        for (Expr item : list.items()) {
            Expr first = item;
            while (first instanceof Expr.Operations operations) {
                first = operations.first();
            }
            if (!((first instanceof Expr.Steps path ? path.start() : first) instanceof Expr.Name name)) {
                return List.of();
            }
            names.add(name);
        }
        return List.copyOf(names);
    }

    /** Reads an argument in brackets: one value is data, and none or several are a list. */
    Expr argument() {
        int start = in.position() - 1;
        return expressions.nested(() -> {
            if (in.take("]")) {
                return new Expr.ListOf(in.from(start), List.of());
            }
            Expr first = expressions.pipeline();
            if (in.take(",")) {
                return items(start, new ArrayList<>(List.of(first)));
            }
            expressions.close(start, "]", first);
            return first;
        });
    }

    private Expr.ListOf items(int start, List<Expr> items) {
        while (!in.take("]")) {
            Expr item = expressions.expression();
            items.add(item);
            if (!in.take(",")) {
                refusePipe();
                expressions.close(start, "]", item);
                break;
            }
        }
        return new Expr.ListOf(in.from(start), List.copyOf(items));
    }

    private void refusePipe() {
        if (in.take("|")) {
            throw new Fault(
                    Code.INVALID_SYNTAX,
                    in.from(in.position() - 1),
                    "a pipeline in a list or map needs parentheses, as in [(name | ToUpper), 2]");
        }
    }

    /** Two braces begin a tag, and never a map. */
    boolean atMap() {
        return in.at("{") && !in.at("{{");
    }

    Expr map() {
        int start = in.position();
        in.advance();
        return expressions.nested(() -> {
            Map<String, Expr> entries = new LinkedHashMap<>();
            while (!in.takeClosingBrace()) {
                entry(entries);
                if (in.takeClosingBrace()) {
                    break;
                }
                if (!in.take(",")) {
                    refusePipe();
                    in.skipSpace();
                    throw in.unexpected("a map's entries have commas between them, and a } ends it: {a: 1, b: 2}");
                }
            }
            return new Expr.MapOf(in.from(start), Collections.unmodifiableMap(entries));
        });
    }

    private void entry(Map<String, Expr> entries) {
        in.skipSpace();
        int start = in.position();
        boolean quoted = in.atQuote();
        String key = quoted ? in.quoted() : in.requireName("a key and its value, as in {a: 1, 'b c': 2}");
        Span span = in.from(start);
        Expr value;
        if (in.take(":")) {
            value = expressions.expression();
        } else if (!quoted && !in.take("=") && ExpressionParser.parse(span, 1) instanceof Expr.Name name) {
            value = name;
        } else {
            throw new Fault(
                    Code.INVALID_SYNTAX, span, "a colon and a value follow this key. Write " + span.text() + ": …");
        }
        if (entries.put(key, value) != null) {
            throw new Fault(Code.DUPLICATE_NAME, span, "the key '" + key + "' is given twice");
        }
    }

    /** Reads a map that is a template's argument. It gives null, and stays, if the braces hold one word, which is text. */
    @Nullable
    Expr mapUnlessWord() {
        int start = in.position();
        Span word = in.bareWord();
        in.moveTo(start);
        try {
            Expr map = map();
            if (in.position() > word.end()) {
                return map;
            }
        } catch (Fault notAMap) {
            if (in.position() > word.end() + 1 && word.text().endsWith(":")) {
                throw notAMap;
            }
        }
        in.moveTo(start);
        return null;
    }
}
