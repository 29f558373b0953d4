package dev.pbars.spring.internal.forms;

import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.spring.internal.pipes.Messages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.validation.ObjectError;

/** {@code {{#with 'owner.address.city' | Field}}}. The path {@code owner} has the form's own errors, and {@code owner.*} all. */
@Described(
        summary = "A form field's `name`, `id`, `value`, `errors` and `options`",
        example = "{{('owner.email' | Field).name}}",
        prints = "email")
public record FieldPipe(Messages messages) implements DescribedPipe {
    private static final String ALL_FIELDS = "*";
    private static final Set<String> NEVER_WRITTEN_BACK = Set.of("password", "file");

    @Override
    public List<PipeParameter> parameters() {
        return Stream.of("type", "id", "options", "optionValue", "optionLabel")
                .map(name -> PipeParameter.optional(name, null))
                .toList();
    }

    @Override
    public Object evaluate(@Nullable Object input, PipeContext context) {
        if (!(input instanceof String path) || path.isEmpty()) {
            throw new Fault(Code.INVALID_ARGUMENT, "Field needs a path in quotes, such as 'owner.email'");
        }
        int dot = path.indexOf('.');
        Form form = Form.named(dot < 0 ? path : path.substring(0, dot), context);
        String name = dot < 0 ? "" : path.substring(dot + 1);
        String givenId = context.toText(context.argument("id"));
        if (name.isEmpty() || name.equals(ALL_FIELDS)) {
            List<String> errors = texts(form.errors(name.equals(ALL_FIELDS), context), context);
            String id = givenId.isEmpty() ? FormField.idOf(form.name()) : givenId;
            return new FormField("", id, "", List.of(), errors, !errors.isEmpty(), false, List.of());
        }
        return field(form, name, givenId.isEmpty() ? FormField.idOf(name) : givenId, context);
    }

    private FormField field(Form form, String name, String id, PipeContext context) {
        FormProperty property = form.root().follow(name, context);
        String control = context.toText(context.argument("type")).toLowerCase(Locale.ROOT);
        FormText text = new FormText(name, property.itemType(), control, form.binding(), context);
        List<String> values = NEVER_WRITTEN_BACK.contains(control) ? List.of() : form.values(name, property, text);
        String value = String.join(",", values);
        if (control.equals("textarea") && (value.startsWith("\n") || value.startsWith("\r"))) {
            // A browser drops the line break that follows the start tag.
            value = "\n" + value;
        }
        List<String> errors = texts(form.errorsOf(name), context);
        Set<String> selected = Set.copyOf(values);
        List<FormField.Option> options = new ArrayList<>();
        choices(property, text, context)
                .forEach((choice, label) -> options.add(new FormField.Option(
                        id + "-" + FormField.idOf(choice), choice, label, selected.contains(choice))));
        return new FormField(name, id, value, values, errors, !errors.isEmpty(), property.isMultiple(), options);
    }

    /** The labels by value: of a map, of a sequence's items, or of the constants of the field's enum. */
    private Map<String, String> choices(FormProperty property, FormText text, PipeContext context) {
        Object given = context.argument("options");
        Map<String, String> choices = new LinkedHashMap<>();
        if (given instanceof Map<?, ?> map) {
            map.forEach((value, label) -> choices.put(value == null ? "" : text.of(value), context.toText(label)));
            return choices;
        }
        for (Object item : RenderContext.of(context)
                .itemsOf(given == null ? property.itemType().getType().getEnumConstants() : given)) {
            Object value = part(item, "optionValue", context);
            choices.put(value == null ? "" : text.of(value), label(part(item, "optionLabel", context), context));
        }
        return choices;
    }

    private static @Nullable Object part(Object item, String argument, PipeContext context) {
        return new FormProperty(item, TypeDescriptor.valueOf(item.getClass()), true)
                .follow(context.toText(context.argument(argument)), context)
                .value();
    }

    private String label(@Nullable Object value, PipeContext context) {
        String message = value instanceof Enum<?> constant
                ? messages.find(
                        constant.getDeclaringClass().getSimpleName() + "." + constant.name(), new Object[0], context)
                : null;
        return message == null ? context.toText(value) : message;
    }

    private List<String> texts(List<? extends ObjectError> errors, PipeContext context) {
        return errors.stream().map(error -> messages.resolve(error, context)).toList();
    }
}
