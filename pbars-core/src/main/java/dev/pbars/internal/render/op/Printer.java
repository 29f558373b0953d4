package dev.pbars.internal.render.op;

import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.encoding.pass.Position;
import dev.pbars.internal.encoding.text.HtmlEncoder;
import dev.pbars.internal.encoding.url.UrlEncoder;
import dev.pbars.internal.format.Numbers;
import dev.pbars.internal.format.ValueFormat;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.pipes.Converters;
import dev.pbars.internal.pipes.DirectPipe;
import dev.pbars.internal.pipes.FormattingPipe;
import dev.pbars.internal.render.Body;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.render.eval.DirectStage;
import dev.pbars.internal.render.eval.PipeStage;
import dev.pbars.internal.render.eval.ShortPath;
import dev.pbars.internal.render.eval.Stage;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.values.Values;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Writes the values of one tag. Text and built-in converters go straight into the output where the encoder allows. */
public final class Printer {
    public final Span span;
    public final Encoder encoder;

    /** All that the encoder does to text, or null when it does more. */
    public final @Nullable Escapes escapes;

    public final boolean machine;
    private final @Nullable Language inPlace;
    private Converters.@Nullable Choice last;

    public Printer(Span span, Encoder encoder, Position position) {
        Encoder.Shortcut shortcut = encoder.shortcut();
        this.span = span;
        this.encoder = encoder;
        this.escapes = switch (shortcut) {
            case UNENCODED -> Escapes.NONE;
            case HTML_FOR_PEOPLE, HTML_FOR_MACHINES -> Escapes.HTML;
            default -> null;
        };
        this.machine = shortcut == Encoder.Shortcut.HTML_FOR_MACHINES || shortcut == Encoder.Shortcut.DIGITS;
        this.inPlace = position.takesMarkup() ? position.language() : null;
    }

    public void print(@Nullable Object value, Scope scope) {
        try {
            if (value instanceof String text && escapes != null) {
                scope.out.write(text, escapes);
            } else if (value instanceof Body body) {
                printBody(body, scope);
            } else {
                // An encoder may read all of a value and write none of it, so the limit on output does not cover this.
                scope.values().budget().payForReading(value);
                if (value == null || value instanceof String) {
                    encoder.write(value, scope.context(), scope.out);
                } else {
                    convertAndPrint(value, scope);
                }
            }
        } catch (Exception e) {
            throw Render.placed(e, span, "printing " + Values.typeOf(value));
        }
    }

    private void printBody(Body body, Scope scope) {
        try {
            if (body.language() == inPlace) {
                body.run();
            } else {
                encoder.write(body.capture(), scope.context(), scope.out);
            }
        } catch (Fault fault) {
            throw fault.calledFrom(span);
        }
    }

    private void convertAndPrint(Object value, Scope scope) {
        Render render = scope.frame.render;
        Converters.Choice choice = last;
        if (choice == null || choice.type() != value.getClass()) {
            choice = render.environment.converters.choose(value.getClass());
            last = choice;
        }
        ValueFormat format = choice.format(machine);
        if (choice.adapted()) {
            print(render.values.adapt(value), scope);
        } else if (isPlain(choice)) {
            printPlain(value, scope);
        } else if (escapes == null || (encoder == HtmlEncoder.FOR_REQUESTS && value instanceof Enum)) {
            encoder.write(value, scope.context(), scope.out);
        } else if (format != null) {
            printFormatted(value, format, escapes, scope);
        } else {
            encoder.write(
                    render.environment.converters.convert(value, machine, scope.context()), scope.context(), scope.out);
        }
    }

    /** The converter of the last value that was not text. */
    public Converters.@Nullable Choice seen() {
        return last;
    }

    /** Whether such values are numbers with no format, whose digits need no encoding here. */
    public boolean isPlain(Converters.Choice choice) {
        ValueFormat format = choice.format(machine);
        Class<?> type = choice.type();
        if (format == null || !(machine || format == Numbers.PLAIN)) {
            return false;
        }
        boolean whole = type == Integer.class || type == Long.class;
        return escapes == null ? whole && machine : whole || type == Double.class || type == BigDecimal.class;
    }

    public void printPlain(Object number, Scope scope) {
        if (number instanceof Integer whole) {
            Numbers.write(whole, scope.out);
        } else if (number instanceof Long whole) {
            Numbers.write(whole, scope.out);
        } else if (number instanceof Double real) {
            Numbers.write(real, separator(scope), scope.out);
        } else {
            Numbers.write((BigDecimal) number, separator(scope), scope.out);
        }
    }

    public char separator(Scope scope) {
        return machine ? '.' : scope.frame.render.culture().decimalSeparator();
    }

    static void printFormatted(Object value, ValueFormat format, Escapes escapes, Scope scope) {
        int mark = scope.out.hold();
        format.write(value, scope.frame.render.formats(), scope.out);
        scope.out.release(mark, escapes);
    }

    /** The op that prints this expression. */
    public Op printing(Eval value) {
        if (escapes != null
                && value instanceof Stage.Chain chain
                && chain.stages().length == 1
                && chain.stages()[0] instanceof PipeStage stage
                && stage.pipe() instanceof FormattingPipe formatting
                && stage.arguments().values().stream().allMatch(Eval.Constant.class::isInstance)) {
            return new PrintFormatted(ShortPath.of(chain.input()), stage, formatting, this, escapes);
        }
        if (encoder instanceof UrlEncoder url
                && url.keepsPlainPaths()
                && value instanceof Stage.Chain chain
                && chain.input() instanceof Eval.Constant constant
                && constant.value() instanceof String pattern
                && chain.stages().length == 1
                && chain.stages()[0] instanceof DirectStage stage
                && stage.call() instanceof DirectPipe.UrlWriter writer) {
            return new PrintUrl(pattern, stage, writer, this);
        }
        Eval shortened = ShortPath.of(value);
        return shortened instanceof ShortPath path ? new PrintPath(path, this) : new PrintValue(shortened, this);
    }
}
