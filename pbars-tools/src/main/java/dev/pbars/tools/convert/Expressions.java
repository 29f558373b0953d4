package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Attribute;
import dev.pbars.tools.convert.Value.Kind;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ExpressionContext;
import org.thymeleaf.exceptions.TemplateEngineException;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.standard.expression.AdditionExpression;
import org.thymeleaf.standard.expression.AndExpression;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.BinaryOperationExpression;
import org.thymeleaf.standard.expression.BooleanTokenExpression;
import org.thymeleaf.standard.expression.ConditionalExpression;
import org.thymeleaf.standard.expression.DefaultExpression;
import org.thymeleaf.standard.expression.DivisionExpression;
import org.thymeleaf.standard.expression.Each;
import org.thymeleaf.standard.expression.EqualsExpression;
import org.thymeleaf.standard.expression.FragmentExpression;
import org.thymeleaf.standard.expression.FragmentSignature;
import org.thymeleaf.standard.expression.FragmentSignatureUtils;
import org.thymeleaf.standard.expression.GreaterOrEqualToExpression;
import org.thymeleaf.standard.expression.GreaterThanExpression;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.LessOrEqualToExpression;
import org.thymeleaf.standard.expression.LessThanExpression;
import org.thymeleaf.standard.expression.LinkExpression;
import org.thymeleaf.standard.expression.MessageExpression;
import org.thymeleaf.standard.expression.MinusExpression;
import org.thymeleaf.standard.expression.MultiplicationExpression;
import org.thymeleaf.standard.expression.NegationExpression;
import org.thymeleaf.standard.expression.NoOpTokenExpression;
import org.thymeleaf.standard.expression.NotEqualsExpression;
import org.thymeleaf.standard.expression.NullTokenExpression;
import org.thymeleaf.standard.expression.NumberTokenExpression;
import org.thymeleaf.standard.expression.OrExpression;
import org.thymeleaf.standard.expression.RemainderExpression;
import org.thymeleaf.standard.expression.StandardExpressionParser;
import org.thymeleaf.standard.expression.SubtractionExpression;
import org.thymeleaf.standard.expression.TextLiteralExpression;
import org.thymeleaf.standard.expression.Token;

/** Translates the standard expressions of one attribute, which Thymeleaf's parser reads. */
final class Expressions {
    /** Begins the word that stands for a {@code __…__} while the rest is parsed. */
    static final String PREPROCESSED = "pbarsPreprocessed";

    private static final Pattern PREPROCESSING = Pattern.compile("__(.*?)__", Pattern.DOTALL);
    private static final Pattern PLACEHOLDER = Pattern.compile(PREPROCESSED + "(\\d+)X");
    private static final ExpressionContext CONTEXT =
            new ExpressionContext(new SpringTemplateEngine().getConfiguration());
    private static final StandardExpressionParser PARSER = new StandardExpressionParser();

    private static final Map<Class<?>, String> SIGNS = Map.of(
            AdditionExpression.class, "+",
            SubtractionExpression.class, "-",
            MultiplicationExpression.class, "*",
            DivisionExpression.class, "/",
            RemainderExpression.class, "%",
            LessThanExpression.class, "<",
            LessOrEqualToExpression.class, "<=",
            GreaterThanExpression.class, ">",
            GreaterOrEqualToExpression.class, ">=");

    final Scope scope;
    final Document document;
    private final List<Value> preprocessed;

    Expressions(Scope scope, Document document) {
        this(scope, document, new ArrayList<>());
    }

    private Expressions(Scope scope, Document document, List<Value> preprocessed) {
        this.scope = scope;
        this.document = document;
        this.preprocessed = preprocessed;
    }

    static Value of(Attribute attribute, Scope scope) {
        return new Expressions(scope, attribute.document()).value(attribute.value());
    }

    static FragmentSignature signature(String text) {
        return parsed(() -> FragmentSignatureUtils.parseFragmentSignature(CONTEXT.getConfiguration(), text));
    }

    static boolean isExpression(String text) {
        try {
            parsed(() ->
                    PARSER.parseExpression(CONTEXT, PREPROCESSING.matcher(text).replaceAll("x")));
            return true;
        } catch (Unconvertible no) {
            return false;
        }
    }

    private static <T> T parsed(Supplier<T> parse) {
        try {
            return parse.get();
        } catch (TemplateEngineException | IllegalArgumentException wrong) {
            throw new Unconvertible("Thymeleaf cannot parse this either. Correct it, or remove it.");
        }
    }

    Expressions in(Scope other) {
        return new Expressions(other, document, preprocessed);
    }

    IStandardExpression parse(String text) {
        String plain = setAside(text);
        return parsed(() -> PARSER.parseExpression(CONTEXT, plain));
    }

    Value value(String text) {
        if (text.isBlank()) {
            return Value.NULL;
        }
        IStandardExpression expression = parse(text);
        if (expression instanceof Token token && preprocessed(token.getStringRepresentation()) != null) {
            throw new Unconvertible("Preprocessing runs this value as an expression. Print the value itself.");
        }
        return translate(expression);
    }

    Each each(String text) {
        String plain = setAside(text);
        return parsed(() -> PARSER.parseEach(CONTEXT, plain));
    }

    List<Assignation> assignments(String text) {
        String plain = setAside(text);
        return parsed(() -> PARSER.parseAssignationSequence(CONTEXT, plain, false))
                .getAssignations();
    }

    /** Thymeleaf would run each {@code __…__} and parse the result, which no converter can do. */
    String setAside(String text) {
        return PREPROCESSING.matcher(text).replaceAll(match -> {
            preprocessed.add(translate(parsed(() -> PARSER.parseExpression(CONTEXT, match.group(1)))));
            return PREPROCESSED + (preprocessed.size() - 1) + "X";
        });
    }

    /** Text in which preprocessing only fills in values. */
    Value text(String text) {
        List<Value> parts = new ArrayList<>();
        Matcher placeholder = PLACEHOLDER.matcher(text);
        int from = 0;
        while (placeholder.find()) {
            parts.add(Value.text(text.substring(from, placeholder.start())));
            parts.add(preprocessed.get(Integer.parseInt(placeholder.group(1))));
            from = placeholder.end();
        }
        parts.add(Value.text(text.substring(from)));
        return Operators.join(parts.toArray(Value[]::new));
    }

    /** The value that a word stands for, if it is one {@code __…__} and nothing else. */
    @Nullable
    Value preprocessed(String word) {
        Matcher placeholder = PLACEHOLDER.matcher(word);
        return placeholder.matches() ? preprocessed.get(Integer.parseInt(placeholder.group(1))) : null;
    }

    /** The name on the left of an assignment. */
    String name(IStandardExpression left) {
        String name = left instanceof Token token
                ? token.getStringRepresentation()
                : translate(left).literal();
        if (name == null || name.contains(PREPROCESSED)) {
            throw new Unconvertible("This name comes from data. Write the name, or a map with the pipe Attributes.");
        }
        return name;
    }

    Value translate(IStandardExpression expression) {
        if (expression instanceof IStandardVariableExpression variable) {
            return variable(variable);
        } else if (expression instanceof TextLiteralExpression literal) {
            return text(literal.getValue().getValue());
        } else if (expression instanceof Token token) {
            return token(token);
        } else if (expression instanceof MessageExpression message) {
            List<IStandardExpression> given =
                    message.hasParameters() ? message.getParameters().getExpressions() : List.of();
            return message(
                    translate(message.getBase()),
                    given.stream().map(this::translate).toList());
        } else if (expression instanceof LinkExpression link) {
            return Links.translate(link, this);
        } else if (expression instanceof FragmentExpression fragment) {
            return Value.fragment((inner, contentsOnly) -> new Fragments(in(inner)).asValue(fragment, contentsOnly));
        } else if (expression instanceof ConditionalExpression choice) {
            return Operators.choose(
                    Operators.truth(translate(choice.getConditionExpression())),
                    translate(choice.getThenExpression()),
                    translate(choice.getElseExpression()));
        } else if (expression instanceof DefaultExpression elvis) {
            return Operators.coalesce(translate(elvis.getQueriedExpression()), translate(elvis.getDefaultExpression()));
        } else if (expression instanceof NegationExpression negation) {
            return Operators.not(Operators.truth(translate(negation.getOperand())));
        } else if (expression instanceof MinusExpression minus) {
            return Operators.negate(translate(minus.getOperand()));
        }
        return binary((BinaryOperationExpression) expression);
    }

    private Value variable(IStandardVariableExpression variable) {
        String text = variable.getExpression();
        if (((IStandardExpression) variable).getStringRepresentation().startsWith("{{", 1)) {
            if (!variable.getUseSelectionAsRoot()) {
                throw new Unconvertible(
                        "${{…}} prints by Spring's formatters. Write the format, as {{x | Format N2}}.");
            }
            return Forms.field(Forms.path(text(text), scope), "value", Kind.TEXT);
        }
        // The parser makes the missing branch of "a ? b" from this.
        return text.equals("null")
                ? Value.NULL
                : new SpringExpressions(this, variable.getUseSelectionAsRoot()).translate(text);
    }

    private Value token(Token token) {
        if (token instanceof NumberTokenExpression) {
            String digits = token.getStringRepresentation();
            return Value.of(digits, Value.ATOM, digits.contains(".") ? Kind.NUMBER : Kind.WHOLE);
        } else if (token instanceof BooleanTokenExpression) {
            return Boolean.TRUE.equals(token.getValue()) ? Value.TRUE : Value.FALSE;
        } else if (token instanceof NullTokenExpression) {
            return Value.NULL;
        } else if (token instanceof NoOpTokenExpression) {
            return Value.NOTHING;
        }
        Value filled = preprocessed(token.getStringRepresentation());
        if (filled != null) {
            // Thymeleaf parses what the value prints, and so gets a null or a number back.
            return filled.isNumber() ? filled : Operators.string(filled);
        }
        return text(token.getStringRepresentation());
    }

    /** Thymeleaf prints a key that no bundle has between question marks, where PBars would fail. */
    Value message(Value key, List<Value> arguments) {
        Value[] spelled = arguments.stream()
                // Java's MessageFormat knows numbers and Date, and prints anything else by toString().
                .map(value -> Temporal.class.isAssignableFrom(value.type().toClass()) ? Operators.string(value) : value)
                .map(value -> value.isNullable() ? Operators.coalesce(value, Value.text("null")) : value)
                .toArray(Value[]::new);
        Value message = key.optional(false).pipe("Message", Kind.WORDS, spelled).nullable(false);
        if (key.literal() != null && !scope.conversion.lacksMessage(key.literal())) {
            return message;
        }

        return Operators.coalesce(
                        message,
                        Operators.join(
                                Value.text("??"), key, Value.text("_"), SpringExpressions.LOCALE, Value.text("??")))
                .as(Kind.WORDS);
    }

    private Value binary(BinaryOperationExpression operation) {
        Value left = translate(operation.getLeft());
        Value right = translate(operation.getRight());
        if (operation instanceof AndExpression) {
            return Operators.and(Operators.truth(left), Operators.truth(right));
        } else if (operation instanceof OrExpression) {
            return Operators.or(Operators.truth(left), Operators.truth(right));
        } else if (operation instanceof EqualsExpression || operation instanceof NotEqualsExpression) {
            return Operators.looselyEqual(left, right, operation instanceof EqualsExpression);
        }
        String sign = SIGNS.get(operation.getClass());
        if (sign == null) {
            throw new Unconvertible("PBars has no such operator. Work the value out in the controller.");
        }
        return sign.startsWith("<") || sign.startsWith(">")
                ? Operators.compare(left.optional(false), sign, right.optional(false))
                : Operators.arithmetic(left, sign, right);
    }
}
