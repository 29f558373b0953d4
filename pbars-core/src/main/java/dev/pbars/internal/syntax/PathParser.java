package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Reads a literal, a path or a pipeline in parentheses, with the steps that follow it. */
final class PathParser {
    private final Cursor in;
    private final ExpressionParser expressions;
    private final CollectionParser collections;

    PathParser(Cursor in, ExpressionParser expressions, CollectionParser collections) {
        this.collections = collections;
        this.in = in;
        this.expressions = expressions;
    }

    Expr primary() {
        int start = in.position();
        List<Expr.Step> steps = new ArrayList<>(0);
        Expr head = head(steps);
        while (true) {
            int stepStart = in.position();
            if (in.takeHere("[")) {
                Expr key = expressions.bracketed("]");
                steps.add(new Expr.Step(in.from(stepStart), key));
            } else if (!in.at("..") && in.takeHere(".")) {
                steps.add(member());
            } else if (in.at("(")
                    && Cursor.isNamePart(in.from(stepStart - 1).text().charAt(0))) {
                Span path = in.from(start);
                throw new Fault(Code.FOREIGN_SYNTAX, path, ForeignSyntax.methodCall(in, path));
            } else {
                return steps.isEmpty() ? head : new Expr.Steps(in.from(start), head, List.copyOf(steps));
            }
        }
    }

    private Expr head(List<Expr.Step> steps) {
        int start = in.position();
        if (in.atQuote()) {
            String text = in.quoted();
            return new Expr.Literal(in.from(start), text);
        }
        if (in.takeHere("(parent)")) {
            return in.takeHere(".") ? outer(start, 1) : new Expr.This(in.from(start), 1);
        }
        if (in.takeHere("(root)")) {
            return new Expr.Root(in.from(start));
        }
        if (in.takeHere("(")) {
            return expressions.bracketed(")");
        }
        if (in.takeHere("@")) {
            int up = levelsUp();
            String name = in.requireName("a variable after the @, such as @index");
            return name.equals("root") ? new Expr.Root(in.from(start)) : new Expr.Variable(in.from(start), name, up);
        }
        int up = levelsUp();
        if (in.takeHere("..")) {
            return new Expr.This(in.from(start), up + 1);
        }
        if (up > 0) {
            return outer(start, up);
        }
        if (in.takeHere(".")) {
            Expr scope = new Expr.This(in.from(start), 0);
            if (in.takeHere("/") || Cursor.isNamePart(in.peek())) {
                steps.add(member());
            }
            return scope;
        }
        if (in.takeHere("[")) {
            Expr list = collections.listUnlessKey();
            return list != null ? list : bracketedName(start, steps);
        }
        return collections.atMap() ? collections.map() : word(start);
    }

    /** Handlebars' {@code [any key]} is a name, and its {@code [0]} an item of the scope. */
    private Expr bracketedName(int start, List<Expr.Step> steps) {
        String key = anyKey();
        Span span = in.from(start);
        if (!isIndex(key)) {
            return new Expr.Name(span, key, 0);
        }
        steps.add(step(span, key));
        return new Expr.This(span, 0);
    }

    Expr word(int start) {
        String name = in.name();
        Span span = in.from(start);
        return switch (name) {
            case "" ->
                throw in.unexpected(
                        in.atEnd()
                                ? "a value is missing here"
                                : "unexpected '" + in.here().text()
                                        + "'. Write a name, a number or \"text\" here, or \\{{ to print {{");
            case "this" -> new Expr.This(span, 0);
            case "true", "false" -> new Expr.Literal(span, name.equals("true"));
            case "null" -> new Expr.Literal(span, null);
            default -> new Expr.Name(span, name, 0);
        };
    }

    private int levelsUp() {
        int up = 0;
        while (in.takeHere("../")) {
            up++;
        }
        return up;
    }

    /** What follows {@code ../} or {@code (parent).}. */
    private Expr outer(int start, int up) {
        if (in.takeHere("@")) {
            String name = in.requireName("a variable after the @, such as @index");
            return new Expr.Variable(in.from(start), name, up);
        }
        String name = in.takeHere("[") ? anyKey() : in.name();
        if (name.isEmpty()) {
            in.takeHere(".");
        }
        return name.isEmpty() || name.equals("this")
                ? new Expr.This(in.from(start), up)
                : new Expr.Name(in.from(start), name, up);
    }

    /** What follows a dot. */
    private Expr.Step member() {
        int start = in.position();
        boolean bracketed = in.takeHere("[");
        if (!bracketed && !digits().isEmpty() && !Cursor.isNamePart(in.peek())) {
            return step(in.from(start), in.from(start).text());
        }
        if (!bracketed) {
            in.moveTo(start);
        }
        String name = bracketed ? anyKey() : in.name();
        if (name.isEmpty() && !bracketed) {
            throw in.unexpected("a name is missing after the dot");
        }
        return step(in.from(start), name);
    }

    private static Expr.Step step(Span span, String key) {
        return new Expr.Step(span, new Expr.Literal(span, isIndex(key) ? (Object) Long.valueOf(key) : key));
    }

    private static boolean isIndex(String key) {
        boolean index = !key.isEmpty() && key.length() < 19 && (key.charAt(0) != '0' || key.length() == 1);
        for (int i = 0; index && i < key.length(); i++) {
            index = key.charAt(i) >= '0' && key.charAt(i) <= '9';
        }
        return index;
    }

    /** Handlebars' {@code [any key]}; the opening bracket was just taken. */
    private String anyKey() {
        int start = in.position();
        while (!in.at("]")) {
            if (in.atEnd()) {
                throw in.unexpected("the key in [ ] is never closed. Add ]");
            }
            in.advance();
        }
        String key = in.from(start).text();
        in.advance();
        return key;
    }

    String digits() {
        int start = in.position();
        while (in.peek() >= '0' && in.peek() <= '9' && !in.atEnd()) {
            in.advance();
        }
        return in.from(start).text();
    }
}
