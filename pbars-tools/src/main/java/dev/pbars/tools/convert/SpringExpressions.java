package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Value.Kind;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.springframework.expression.ExpressionException;
import org.springframework.expression.spel.SpelNode;
import org.springframework.expression.spel.ast.BeanReference;
import org.springframework.expression.spel.ast.CompoundExpression;
import org.springframework.expression.spel.ast.Elvis;
import org.springframework.expression.spel.ast.Indexer;
import org.springframework.expression.spel.ast.InlineList;
import org.springframework.expression.spel.ast.InlineMap;
import org.springframework.expression.spel.ast.Literal;
import org.springframework.expression.spel.ast.MethodReference;
import org.springframework.expression.spel.ast.Operator;
import org.springframework.expression.spel.ast.OperatorNot;
import org.springframework.expression.spel.ast.Projection;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;
import org.springframework.expression.spel.ast.Selection;
import org.springframework.expression.spel.ast.Ternary;
import org.springframework.expression.spel.ast.TypeReference;
import org.springframework.expression.spel.ast.VariableReference;
import org.springframework.expression.spel.standard.SpelExpressionParser;

/** Translates what stands inside {@code ${}} and {@code *{}}, which Spring's parser reads. */
final class SpringExpressions {
    /** As a {@code Locale} prints itself. */
    static final Value LOCALE = Value.of("@locale | Replace '-' '_'", Value.PIPE, Kind.WORDS);

    private static final SpelExpressionParser PARSER = new SpelExpressionParser();
    private static final String ADD_TO_MODEL = " Add the value to the model, for all views in a @ControllerAdvice.";

    private final Expressions outer;
    private final Scope scope;
    private final boolean ofSelection;
    private final boolean ofSecurity;

    SpringExpressions(Expressions outer, boolean ofSelection) {
        this(outer, ofSelection, false);
    }

    private SpringExpressions(Expressions outer, boolean ofSelection, boolean ofSecurity) {
        this.outer = outer;
        this.scope = outer.scope;
        this.ofSelection = ofSelection;
        this.ofSecurity = ofSecurity;
    }

    /** One of Spring Security's expressions, such as {@code hasRole('ADMIN')}. */
    static Value access(String text, Expressions outer) {
        String plain = outer.setAside(text).strip();
        boolean wrapped = plain.startsWith("${") && plain.endsWith("}");
        return new SpringExpressions(outer, false, true)
                .translate(wrapped ? plain.substring(2, plain.length() - 1) : plain);
    }

    Value translate(String text) {
        try {
            return translate(PARSER.parseRaw(text).getAST());
        } catch (ExpressionException | IllegalStateException | IllegalArgumentException wrong) {
            throw new Unconvertible("Spring cannot parse this either. Correct it, or remove it.");
        }
    }

    private static List<SpelNode> children(SpelNode node) {
        return IntStream.range(0, node.getChildCount()).mapToObj(node::getChild).toList();
    }

    private List<Value> operands(SpelNode node) {
        return children(node).stream().map(this::translate).toList();
    }

    private Value translate(SpelNode node) {
        if (node instanceof Literal literal) {
            return literal(literal);
        } else if (node instanceof Operator operator) {
            if (operator.toStringAST().matches("\\(#authentication [=!]= null\\)")) {
                // Spring gives a visitor one too.
                return operator.getOperatorName().equals("!=") ? Value.TRUE : Value.FALSE;
            }
            return operator(operator.getOperatorName(), operands(node));
        } else if (node instanceof OperatorNot) {
            return Operators.not(asBoolean(translate(node.getChild(0))));
        } else if (node instanceof Ternary) {
            List<Value> values = operands(node);
            return Operators.choose(asBoolean(values.get(0)), values.get(1), values.get(2));
        } else if (node instanceof Elvis) {
            List<Value> values = operands(node);
            Value first = values.get(0);
            Kind kind = Operators.coalesce(first, values.get(1)).kind();
            return first.optional(false)
                    .pipe("Default", kind, values.get(1))
                    .nullable(values.get(1).isNullable());
        } else if (node instanceof InlineList) {
            return Operators.list(operands(node));
        } else if (node instanceof InlineMap) {
            Map<String, Value> entries = new LinkedHashMap<>();
            for (int i = 0; i < node.getChildCount(); i += 2) {
                SpelNode key = node.getChild(i);
                String name = key instanceof PropertyOrFieldReference word
                        ? word.getName()
                        : translate(key).literal();
                if (name == null) {
                    throw new Unconvertible("A map's keys are text in PBars. Put them in quotes.");
                }
                entries.put(name, translate(node.getChild(i + 1)));
            }
            return Operators.map(entries);
        }
        Deque<SpelNode> steps = new ArrayDeque<>(node instanceof CompoundExpression ? children(node) : List.of(node));
        Value value = start(steps, node instanceof CompoundExpression);
        while (!steps.isEmpty()) {
            value = scope.facts.narrow(step(value, steps.remove()));
        }
        return value;
    }

    /** Spring reads the text "false" as false, and fails on most that is no boolean. */
    private static Value asBoolean(Value value) {
        return value.isText() ? Operators.truth(value) : value;
    }

    private Value literal(Literal literal) {
        Object value = literal.getLiteralValue().getValue();
        if (value instanceof String text) {
            return outer.text(text);
        } else if (value instanceof Boolean flag) {
            return flag ? Value.TRUE : Value.FALSE;
        } else if (value instanceof Integer || value instanceof Long) {
            return Value.whole(((Number) value).longValue());
        }
        return value == null
                ? Value.NULL
                : Value.of(new BigDecimal(value.toString()).toPlainString(), Value.ATOM, Kind.NUMBER);
    }

    private static Value operator(String sign, List<Value> values) {
        Value left = values.get(0);
        if (values.size() == 1 && (sign.equals("-") || sign.equals("+"))) {
            return sign.equals("-") ? Operators.negate(left) : left;
        }
        Value right = values.get(values.size() - 1);
        return switch (sign) {
            case "and" -> Operators.and(asBoolean(left), asBoolean(right));
            case "or" -> Operators.or(asBoolean(left), asBoolean(right));
            case "==", "!=" -> Operators.compare(left, sign, right);
            case "<", "<=", ">", ">=" -> Operators.order(left, sign, right);
            case "+", "-", "*", "%" -> Operators.arithmetic(left, sign, right);
            case "/" -> {
                Kind kind = left.kind() == Kind.WHOLE && right.kind() == Kind.WHOLE ? Kind.WHOLE : Kind.NUMBER;
                boolean byDouble =
                        right.code().matches("\\d+\\.\\d+") || left.code().matches("\\d+\\.\\d+");
                yield byDouble
                        ? Operators.arithmetic(left, sign, right)
                        : left.optional(false)
                                .pipe("Divide", kind, right.optional(false))
                                .nullable(false);
            }
            default ->
                throw new Unconvertible("PBars has no operator '" + sign + "'. Add a getter that gives the answer.");
        };
    }

    /** Takes the steps that name where a path begins. */
    private Value start(Deque<SpelNode> steps, boolean compound) {
        SpelNode first = steps.remove();
        if (first instanceof PropertyOrFieldReference property) {
            return name(property.getName(), steps);
        } else if (first instanceof VariableReference) {
            return builtIn(first.toStringAST().substring(1), steps);
        } else if (first instanceof TypeReference) {
            throw new Unconvertible(
                    "T(…) reaches a class. Compare an enum with its name in quotes, as status == 'OPEN'. "
                            + "For anything else add a model attribute or a pipe.");
        } else if (first instanceof BeanReference) {
            throw new Unconvertible(
                    "A template reaches no beans. Give the method @PipeMethod, or add its value to the model.");
        } else if (first instanceof MethodReference method && ofSecurity) {
            return Security.call(method.getName(), operands(method));
        } else if (first instanceof MethodReference || first instanceof Indexer) {
            Value object = scope.isInItem() ? Value.unknown("this") : ofSelection ? scope.selection() : null;
            return step(object == null ? Value.unknown("@root") : object, first);
        } else if (compound) {
            return translate(first);
        }
        throw new Unconvertible("PBars has no counterpart of " + first.toStringAST() + "." + ADD_TO_MODEL);
    }

    private Value name(String name, Deque<SpelNode> steps) {
        if (ofSecurity) {
            return name.equals("principal") || name.equals("authentication")
                    ? Security.authentication(name.equals("principal") ? name : property(steps), steps.isEmpty())
                    : Security.call(name, List.of());
        } else if (scope.isInItem()) {
            return scope.isLocal(name) || !Value.isName(name)
                    ? Value.unknown("this").property(name, false)
                    : Value.unknown(name);
        }
        Value selection = ofSelection ? scope.selection() : null;
        return selection == null ? variable(name, steps) : member(selection, name, false);
    }

    private Value variable(String name, Deque<SpelNode> steps) {
        if (scope.isStatus(name) && !steps.isEmpty()) {
            return scope.status(name, property(steps));
        } else if (scope.isLocal(name)) {
            return scope.variable(name);
        }
        return switch (name) {
            case "session", "application" ->
                throw new Unconvertible("A template cannot read the " + name + "." + ADD_TO_MODEL);
            case "_csrf" -> Value.unknown("@csrf");
            case "param" -> parameter(steps);
            default -> {
                if (name.contains(Expressions.PREPROCESSED)) {
                    throw new Unconvertible(
                            "Preprocessing chooses this variable. Put the values in a map, and write map[key].");
                }
                yield scope.variable(name);
            }
        };
    }

    /** Thymeleaf has a list of values, which prints as its only one and is true whatever it holds. */
    private Value parameter(Deque<SpelNode> steps) {
        SpelNode next = steps.peek();

        Value value = Value.unknown("@request.params").property(property(steps), false);
        if (next instanceof MethodReference) {
            throw new Unconvertible("Read one parameter, as @request.params.q.");
        } else if (steps.peek() instanceof Indexer index && index.toStringAST().equals("[0]")) {
            steps.remove();
            return value.as(Kind.TEXT);
        } else if (steps.peek() instanceof MethodReference method
                && !method.getName().equals("toString")) {
            throw new Unconvertible(
                    "@request.params has the first value of a parameter, and no list. Compare it with ==.");
        }
        return value.as(Kind.OBJECT);
    }

    /** Takes a property, a getter or an index in quotes. */
    private String property(Deque<SpelNode> steps) {
        SpelNode step = steps.poll();
        String name = null;
        if (step instanceof PropertyOrFieldReference property) {
            name = property.getName();
        } else if (step instanceof MethodReference method && method.getChildCount() == 0) {
            name = Methods.propertyOf(method.getName());
        } else if (step instanceof Indexer) {
            name = translate(step.getChild(0)).literal();
        }
        if (name == null) {
            throw new Unconvertible("PBars has only some properties of this object." + ADD_TO_MODEL);
        }
        return name;
    }

    private Value builtIn(String name, Deque<SpelNode> steps) {
        switch (name) {
            case "this", "object" -> {
                Value selection = name.equals("this") && scope.isInItem() ? Value.unknown("this") : scope.selection();
                return selection == null ? Value.unknown("@root") : selection;
            }
            case "root", "vars", "ctx" -> {
                String variable = property(steps);
                return variable.equals("locale") && name.equals("ctx") ? locale(steps) : variable(variable, steps);
            }
            case "locale" -> {
                return locale(steps);
            }
            case "authentication" -> {
                return Security.authentication(property(steps), steps.isEmpty());
            }
            case "request", "httpServletRequest" -> {
                return request(steps);
            }
            default -> {
                if (!(steps.poll() instanceof MethodReference method)) {
                    throw new Unconvertible("PBars has no #" + name + "." + ADD_TO_MODEL);
                }
                return ExpressionObjects.call(name, method.getName(), operands(method), outer);
            }
        }
    }

    private Value locale(Deque<SpelNode> steps) {
        Value tag = Value.of("@locale", Value.ATOM, Kind.WORDS);
        return switch (steps.isEmpty() ? "toString" : property(steps)) {
            case "toString" -> LOCALE;
            case "toLanguageTag" -> tag;
            case "language" -> tag.pipe("Split", Kind.OBJECT, Value.text("-")).pipe("First", Kind.WORDS);
            default -> throw new Unconvertible("@locale is a language tag, such as de-DE." + ADD_TO_MODEL);
        };
    }

    private Value request(Deque<SpelNode> steps) {
        Value context = Value.of("@request.contextPath", Value.ATOM, Kind.TEXT);
        return switch (property(steps)) {
            case "contextPath" -> context;
            case "requestURI" -> Operators.join(context, Value.of("@request.path", Value.ATOM, Kind.WORDS));
            case "method" -> Value.of("@request.method", Value.ATOM, Kind.WORDS);
            default -> throw new Unconvertible("@request has path, contextPath, method and params." + ADD_TO_MODEL);
        };
    }

    private Value member(Value object, String name, boolean safe) {
        if (name.equals("class")) {
            throw new Unconvertible(
                    "A template cannot read an object's class. Add a getter that gives what you need of it.");
        }
        return name.contains(Expressions.PREPROCESSED) ? object.index(outer.text(name)) : object.property(name, safe);
    }

    private Value step(Value object, SpelNode step) {
        if (step instanceof PropertyOrFieldReference property) {
            return member(object, property.getName(), property.isNullSafe());
        } else if (step instanceof MethodReference method) {
            List<Value> arguments = operands(method);
            Value result = Methods.call(object.optional(false), method.getName(), arguments, scope.conversion);
            if (!method.isNullSafe() || !object.isNullable()) {
                return result;
            }
            // A property of null is null anyway.
            return result.code().equals(object.code() + "." + Methods.propertyOf(method.getName()))
                    ? result.nullable(true).optional(object.isOptional())
                    : Operators.choose(Operators.isPresent(object), result, Value.NULL);
        } else if (step instanceof Indexer) {
            return index(object, step.getChild(0));
        } else if (!(step instanceof Projection || step instanceof Selection)) {
            throw new Unconvertible("PBars has no counterpart of " + step.toStringAST() + "." + ADD_TO_MODEL);
        }
        Value perItem = new SpringExpressions(outer.in(scope.inItem()), false).translate(step.getChild(0));
        String code = perItem.operand(Value.CHOICE);
        Value items = Pattern.compile("(?<![\\w.])(key|value)\\b").matcher(code).find()
                ? object.pipe("Entries", Kind.OBJECT)
                : object;
        if (step instanceof Projection) {
            return items.pipe("Select [" + Value.strict(code) + "]", Kind.OBJECT);
        }
        Value passed = items.pipe("Where [" + Value.lenient(code) + "]", Kind.OBJECT);
        String operator = step.toStringAST();
        return operator.startsWith("^[")
                ? passed.pipe("First", Kind.UNKNOWN).nullable(true)
                : operator.startsWith("$[") ? passed.pipe("Last", Kind.UNKNOWN).nullable(true) : passed;
    }

    /** A bare word in brackets is a map's key as it stands, and for a list a variable. */
    private Value index(Value object, SpelNode key) {
        if (key instanceof PropertyOrFieldReference word) {
            Value filled = outer.preprocessed(word.getName());
            if (filled != null) {
                return object.index(filled.optional(false));
            } else if (!scope.isLocal(word.getName())) {
                return Operators.coalesce(
                        object.property(word.getName(), false),
                        object.index(translate(key).optional(false)));
            }
        }
        return object.index(translate(key));
    }
}
