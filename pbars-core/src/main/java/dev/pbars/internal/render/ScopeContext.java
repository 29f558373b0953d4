package dev.pbars.internal.render;

import dev.pbars.CompilerOptions;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.format.FormatContext;
import dev.pbars.internal.pipes.Converters;
import dev.pbars.internal.pipes.JavaArguments;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.spi.EnumText;
import dev.pbars.internal.spi.FormControls;
import dev.pbars.internal.values.Coercions;
import dev.pbars.internal.values.JsonSerializer;
import dev.pbars.internal.values.NameReader;
import dev.pbars.internal.values.Values;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What pipes, converters and encoders see of a render.
 *
 * @param machine whether {@link #toText} gives the machine form
 * @param converted the value whose custom converter is running
 */
public record ScopeContext(
        Scope scope,
        Map<String, Eval> arguments,
        Function<String, Eval> lookups,
        boolean machine,
        @Nullable Object converted)
        implements RenderContext, ValueForms {
    @Override
    public @Nullable Object argument(String name) {
        Eval argument = arguments.get(name);
        if (argument == null) {
            throw new Fault(
                    Code.APPLICATION_ERROR,
                    "the pipe asks for the argument '" + name + "', which is not among its parameters()"
                            + Suggestions.didYouMean(name, arguments.keySet()));
        }
        Object value = Values.captured(argument.eval(scope));
        budget().payForReading(value);
        return value;
    }

    @Override
    @SuppressWarnings("unchecked") // A primitive's class stands for its box, which is what the conversion gives.
    public <T> @Nullable T argument(String name, Class<T> type) {
        return (T) JavaArguments.convert(argument(name), Coercions.boxed(type), "the argument '" + name + "'", this);
    }

    @Override
    public @Nullable Object lookup(String path) {
        return Values.captured(lookups.apply(path).eval(scope));
    }

    @Override
    public String toText(@Nullable Object value) {
        return toText(value, machine);
    }

    @SuppressWarnings("ReferenceEquality") // Only the very value that is being converted would loop.
    public String toText(@Nullable Object value, boolean machineForm) {
        if (value instanceof String text) {
            return text;
        }
        Object plain = Values.unwrap(value);
        if (plain == null) {
            return "";
        }
        return plain == converted
                ? converters().builtIn(plain, machineForm, this)
                : converters().convert(plain, machineForm, this).toString();
    }

    @Override
    public Locale locale() {
        return scope.frame.render.locale();
    }

    @Override
    public boolean hasOwnLocale() {
        return scope.frame.render.hasOwnLocale();
    }

    @Override
    public ZoneId timeZone() {
        return formats().zone();
    }

    @Override
    public CompilerOptions options() {
        return scope.frame.render.environment.options;
    }

    @Override
    public Values values() {
        return scope.values();
    }

    @Override
    public Instant startTime() {
        return scope.frame.render.startTime();
    }

    @Override
    public String file(String name) {
        return scope.frame.template.file(name);
    }

    @Override
    public Converters converters() {
        return scope.frame.render.environment.converters;
    }

    @Override
    public FormatContext formats() {
        return scope.frame.render.formats();
    }

    @Override
    public @Nullable Object variable(String name) {
        Object value = name.equals(VIEW) ? scope.frame.render.view() : scope.frame.render.variable(name);
        return value == NameReader.ABSENT ? null : value;
    }

    @Override
    public RenderContext withArguments(Map<String, @Nullable Object> others) {
        Map<String, Eval> constants = new HashMap<>();
        others.forEach((name, value) -> constants.put(name, new Eval.Constant(value)));
        return new ScopeContext(scope, constants, lookups, machine, converted);
    }

    @Override
    public RenderContext converting(Object value) {
        return new ScopeContext(scope, arguments, lookups, false, value);
    }

    @Override
    public FormControls formControls() {
        return scope.frame.render.controls;
    }

    @Override
    public @Nullable Span callSite() {
        return scope.frame.site == null ? null : scope.frame.site.span();
    }

    @Override
    public void warn(Fault warning) {
        scope.frame.render.environment.warnings().report(warning);
    }

    @Override
    public String forPeople(Object value) {
        return toText(value, false);
    }

    @Override
    public String forMachines(Object value) {
        return value instanceof String text ? text : converters().forMachines(value, this);
    }

    @Override
    public String forRequests(Object value) {
        if (value instanceof Enum<?> constant) {
            Converters.Choice choice = converters().choose(value.getClass());
            if (choice.custom() == null && !choice.adapted()) {
                return variable(EnumText.VARIABLE) instanceof EnumText text ? text.of(constant) : constant.name();
            }
        }
        return forMachines(value);
    }

    @Override
    public String json(@Nullable Object value) {
        return JsonSerializer.of(value, values(), options().jsonWriter());
    }

    @Override
    public boolean isTrue(@Nullable Object value) {
        return values().isTrue(value);
    }

    @Override
    public @Nullable Object unwrap(@Nullable Object value) {
        budget().payForReading(value);
        return printable(Values.captured(Values.unwrap(value)));
    }
}
