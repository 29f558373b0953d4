package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The words that may follow {@code #}. A new one needs a constant and a case here, and a record in {@link Node}, whose
 * {@link Node.Visitor} leads to the compiler and the type checker.
 */
public enum Directive {
    IF(Form.CHAINABLE_BLOCK, "{{#if condition}} … {{/if}}", "Renders its body when the condition is true."),
    UNLESS(
            Form.CHAINABLE_BLOCK,
            "{{#unless condition}} … {{/unless}}",
            "Renders its body when the condition is false."),
    SWITCH(
            Form.CHAINABLE_BLOCK,
            "{{#switch value}}{{#case 1}} … {{else}} … {{/switch}}",
            "Renders the first case that equals the value."),
    CASE(
            Form.SINGLE,
            "{{#switch value}}{{#case 1, 2}} … {{else}} … {{/switch}}",
            "Begins the part of a #switch for these values."),
    EACH(Form.CHAINABLE_BLOCK, "{{#each items as item}} … {{/each}}", "Renders its body once for each item."),
    WITH(Form.CHAINABLE_BLOCK, "{{#with value as name}} … {{/with}}", "Makes a value the scope of its body."),
    LET(Form.SINGLE, "{{#let name = value}}", "Names a value until the enclosing block ends."),
    CAPTURE(Form.BLOCK, "{{#capture name}} … {{/capture}}", "Names its body's output until the enclosing block ends."),
    TEMPLATE(Form.SINGLE, "{{#template name argument=value}}", "Renders another template here."),
    COMPONENT(
            Form.BLOCK,
            "{{#component name argument=value}} … {{/component}}",
            "Renders another template around its body."),
    SECTION(Form.BLOCK, "{{#section name}} … {{/section}}", "Gives a named piece to the layout or the component."),
    FRAGMENT(Form.BLOCK, "{{#fragment name}} … {{/fragment}}", "Marks a piece that can also be rendered alone."),
    PARAM(Form.SINGLE, "{{#param name: Type = default}}", "Declares a parameter of this template."),
    MODEL(Form.SINGLE, "{{#model com.acme.Invoice}}", "Declares the type of the model."),
    TRY(Form.BARE_BLOCK, "{{#try}} … {{else}} … {{/try}}", "Renders the else part in place of a body that fails."),
    MARKDOWN(Form.BARE_BLOCK, "{{#markdown}} … {{/markdown}}", "Turns its body from Markdown into HTML."),
    VERBATIM(Form.BARE_BLOCK, "{{#verbatim}} … {{/verbatim}}", "Prints its body as it is, tags included.");

    /** How a directive is written. */
    enum Form {
        /** One tag, with no closing tag. */
        SINGLE,
        BLOCK,
        /** A block that may also follow {@code else}, as in {@code else if}. */
        CHAINABLE_BLOCK,
        /** A block whose opening tag takes no argument. */
        BARE_BLOCK
    }

    private static final Map<String, Directive> BY_WORD =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Directive::word, Function.identity()));

    private final String word = name().toLowerCase(Locale.ROOT);
    private final Form form;
    private final String usage;
    private final String summary;

    Directive(Form form, String usage, String summary) {
        this.form = form;
        this.usage = usage;
        this.summary = summary;
    }

    public static @Nullable Directive named(String word) {
        return BY_WORD.get(word);
    }

    static List<String> words() {
        return Arrays.stream(values()).map(Directive::word).toList();
    }

    public String word() {
        return word;
    }

    public String usage() {
        return usage;
    }

    /** One sentence for an editor to show. */
    public String summary() {
        return summary;
    }

    Form form() {
        return form;
    }

    /** Whether a tag that also reads as a section or a value, as {@code {{#case as c}}} does, keeps that meaning. */
    boolean yieldsToName() {
        return this == SWITCH || this == CASE || this == CAPTURE;
    }

    /** Reads what follows the word, up to the tag's end. */
    Tag parse(TagParser tag) {
        return switch (this) {
            case IF -> branch(word, tag.lastValue(), tag.span());
            case UNLESS -> branch(word, not(tag.lastValue()), tag.span());
            case SWITCH -> choice(tag.lastValue(), tag.span());
            case CASE -> cases(tag);
            case EACH -> scoped(tag, Node.Entry.EACH, 2);
            case WITH -> scoped(tag, Node.Entry.WITH, 1);
            case LET -> let(tag);
            case CAPTURE -> capture(tag);
            case TEMPLATE -> tag.call().include();
            case COMPONENT -> tag.call().component();
            case SECTION -> section(tag.lastName(this), tag.span());
            case FRAGMENT -> fragment(tag.lastName(this), tag.span());
            case PARAM -> param(tag);
            case MODEL -> model(tag);
            case TRY -> attempt(tag.span());
            case MARKDOWN -> markdown(tag.span());
            case VERBATIM -> new Tag.Verbatim();
        };
    }

    /**
     * What stands in for a broken tag, so that the rest of the template can be checked. {@code name} is the first name
     * after the word, or empty, and {@code aliases} are those that the tag seems to declare.
     */
    Tag standIn(Span span, String name, List<String> aliases) {
        Expr invalid = new Expr.Invalid(span);
        return switch (this) {
            case IF, UNLESS -> branch(word, invalid, span);
            case SWITCH -> choice(invalid, span);
            case CASE -> new Tag.Clause(CASE, List.of(invalid));
            case EACH -> scoped(word, span, Node.Entry.EACH, invalid, aliases);
            case WITH -> scoped(word, span, Node.Entry.WITH, invalid, aliases);
            case LET -> new Tag.Single(new Node.Let(span, name, invalid));
            case CAPTURE -> capture(name, span);
            case TEMPLATE -> new Tag.Single(new Node.Print(span, invalid, false));
            case COMPONENT ->
                new Tag.Open(word, parts -> new Node.Component(span, invalid, List.of(), parts.indent(), parts.body()));
            case SECTION -> section(name, span);
            case FRAGMENT -> fragment(name, span);
            case PARAM -> new Tag.Single(new Node.Param(span, name, null, invalid, false));
            case MODEL, VERBATIM -> new Tag.Comment();
            case TRY -> attempt(span);
            case MARKDOWN -> markdown(span);
        };
    }

    static Expr not(Expr condition) {
        return new Expr.Not(condition.span(), condition);
    }

    static Tag.Open branch(String word, Expr condition, Span span) {
        return new Tag.Open(
                word,
                new Tag.Clause(IF, List.of(condition)),
                parts -> new Node.If(
                        span,
                        parts.clauses().stream()
                                .map(clause -> new Node.Branch(clause.values().get(0), clause.body()))
                                .toList(),
                        parts.otherwise()));
    }

    private Tag choice(Expr value, Span span) {
        return new Tag.Open(
                word,
                new Tag.Clause(CASE, List.of()),
                parts -> new Node.Switch(
                        span,
                        value,
                        parts.body(),
                        parts.clauses().stream()
                                .skip(1)
                                .map(clause -> new Node.Case(clause.values(), clause.body()))
                                .toList(),
                        parts.otherwise(),
                        parts.hasElse()));
    }

    private static Tag cases(TagParser tag) {
        List<Expr> values = new ArrayList<>();
        do {
            values.add(tag.value());
        } while (tag.take(","));
        tag.end("a comma between the values, as in {{#case 1, 2}}");
        return new Tag.Clause(CASE, List.copyOf(values));
    }

    private Tag scoped(TagParser tag, Node.Entry entry, int mostAliases) {
        Expr value = tag.valueBeforeAlias();
        List<String> aliases = tag.aliases(mostAliases);
        tag.last(value, false);
        return scoped(word, tag.span(), entry, value, aliases);
    }

    static Tag.Open scoped(String word, Span span, Node.Entry entry, Expr value, List<String> aliases) {
        return new Tag.Open(
                word, parts -> new Node.Scoped(span, entry, value, aliases, parts.body(), parts.otherwise()));
    }

    private Tag let(TagParser tag) {
        String name = tag.newName(usage);
        tag.require("=", "#let needs a value. Write {{#let " + name + " = value}}");
        Expr value = tag.lastValue();
        return new Tag.Single(new Node.Let(tag.span(), name, value));
    }

    private Tag capture(TagParser tag) {
        String name = tag.newName(usage);
        tag.end(usage);
        return capture(name, tag.span());
    }

    private Tag capture(String name, Span span) {
        return new Tag.Open(word, parts -> new Node.Capture(span, name, parts.body()));
    }

    private static Tag param(TagParser tag) {
        boolean rest = tag.take("...");
        String name = tag.newName("{{#param name}}");
        Node.TypeName type = !rest && tag.take(":") ? tag.type() : null;
        Expr fallback = !rest && tag.take("=") ? tag.value() : null;
        tag.end("one parameter in a tag, as {{#param name: Type = default}}, where type and default may be left out");
        return new Tag.Single(new Node.Param(tag.span(), name, type, fallback, rest));
    }

    private Tag model(TagParser tag) {
        Node.TypeName type = tag.type();
        tag.end(usage);
        return new Tag.Single(new Node.Model(tag.span(), type));
    }

    private Tag section(String name, Span span) {
        return new Tag.Open(word, parts -> new Node.Section(span, name, parts.body()));
    }

    private Tag fragment(String name, Span span) {
        return new Tag.Open(word, parts -> new Node.Fragment(span, name, parts.body()));
    }

    private Tag attempt(Span span) {
        return new Tag.Open(word, parts -> new Node.Try(span, parts.body(), parts.otherwise()));
    }

    private Tag markdown(Span span) {
        return new Tag.Open(word, parts -> new Node.Markdown(span, parts.body()));
    }
}
