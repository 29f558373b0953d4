package dev.pbars.spring.internal.forms;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.spring.internal.pipes.Messages;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** {@code {{#with 'owner.address.city' | Field}}}. The path {@code owner} has the form's own errors, and {@code owner.*} all. */
@Described(
        summary = "A form field's `name`, `id`, `value`, `errors` and `options`",
        example = "{{('owner.email' | Field).name}}",
        prints = "email")
public final class FieldPipe implements DescribedPipe {
    private static final String ALL_FIELDS = "*";
    private static final String COMPONENTS = "pbars/";

    private final Messages messages;
    private final FormPaths paths;
    private final @Nullable Span place;
    private final boolean hasOptions;

    public FieldPipe(Messages messages) {
        this(messages, new FormPaths(), null, true);
    }

    private FieldPipe(Messages messages, FormPaths paths, @Nullable Span place, boolean hasOptions) {
        this.messages = messages;
        this.paths = paths;
        this.place = place;
        this.hasOptions = hasOptions;
    }

    @Override
    public List<PipeParameter> parameters() {
        return Stream.of("type", "id", "options", "optionValue", "optionLabel", "anyType", "disabled")
                .map(name -> PipeParameter.optional(name, null))
                .toList();
    }

    @Override
    public Pipe prepare(Literals use) {
        return new FieldPipe(messages, paths, use.place(), !use.omitted().contains("options"));
    }

    @Override
    public Object evaluate(@Nullable Object input, PipeContext pipeContext) {
        RenderContext context = RenderContext.of(pipeContext);
        FormPaths.Address address = paths.address("Field", input);
        Form form = Form.at(address, paths, context);
        String path = address.field().text();
        String givenId = context.toText(context.argument("id"));
        if (path.isEmpty() || path.equals(ALL_FIELDS)) {
            List<String> errors = ErrorTexts.of(form.errors(path.equals(ALL_FIELDS)), messages, context);
            String id = givenId.isEmpty() ? FieldPath.idOf(address.form()) : givenId;
            return new FormField("", id, "", List.of(), errors, !errors.isEmpty(), false, List.of(), "", null, 0);
        }
        BoundField field = new BoundField(form, address.field(), reason -> warn(reason, context));
        return describe(field, givenId.isEmpty() ? field.id() : givenId, context);
    }

    private FormField describe(BoundField field, String id, RenderContext context) {
        String asked = context.toText(context.argument("type"));
        Object given = hasOptions ? context.argument("options") : null;
        String line = given == null && takesText(asked) ? field.plainLine() : null;
        if (line == null) {
            return describe(field, id, asked, given, context);
        }
        List<String> errors = ErrorTexts.of(field.errors(), messages, context);
        int boxes = context.formControls().lastNumber(field.id());
        return new FormField(
                field.name(), id, line, List.of(line), errors, !errors.isEmpty(), false, List.of(), asked, null, boxes);
    }

    private static boolean takesText(String type) {
        return switch (type) {
            case "", "text", "email", "tel", "url", "search", "hidden", "textarea" -> true;
            default -> false;
        };
    }

    private FormField describe(
            BoundField field, String id, String asked, @Nullable Object given, RenderContext context) {
        String type = asked.toLowerCase(Locale.ROOT);
        boolean chooses = given != null || type.equals("select") || type.equals("radio") || type.equals("checkbox");
        boolean strict = StrictInput.of(type) != null;
        boolean anyType = strict && isSet("anyType", context);
        BoundField.Shown shown = field.show(chooses && !strict ? "" : type, anyType);
        List<String> errors = ErrorTexts.of(field.errors(), messages, context);
        return new FormField(
                field.name(),
                id,
                type.equals("textarea") ? BoundField.forTextarea(shown.joined()) : shown.joined(),
                shown.values(),
                errors,
                !errors.isEmpty(),
                field.isMultiple(),
                given == null && !field.itemClass().isEnum() ? List.of() : options(field, given, id, type, context),
                shown.asText() && anyType ? "text" : asked,
                anyType ? field.inputMode(shown, type) : null,
                context.formControls().lastNumber(field.id()));
    }

    /** Of a map, of a sequence's items, or of the constants of the field's enum. */
    private List<FormField.Option> options(
            BoundField field, @Nullable Object given, String id, String type, RenderContext context) {
        Map<String, String> labels = new LinkedHashMap<>();
        UnaryOperator<@Nullable Object> key = item -> item;
        if (given instanceof Map<?, ?> map) {
            map.forEach((value, label) -> labels.put(field.spell(value), context.toText(label)));
        } else {
            FieldPath value = paths.path(context.toText(context.argument("optionValue")));
            FieldPath label = paths.path(context.toText(context.argument("optionLabel")));
            List<Object> items =
                    context.itemsOf(given == null ? field.itemClass().getEnumConstants() : given);
            for (Object item : items) {
                labels.put(field.spell(part(item, value, context)), label(part(item, label, context), context));
            }
            if (!items.isEmpty()) {
                Class<?> offered = ClassUtils.getUserClass(items.get(0));
                key = item -> offered.isInstance(item) ? part(item, value, context) : item;
            }
        }
        Set<String> selected = type.equals("password")
                ? Set.of()
                : field.select(labels.keySet(), key, type.equals("select") || type.equals("radio"));
        List<FormField.Option> options = new ArrayList<>(labels.size());
        labels.forEach((value, label) -> options.add(
                new FormField.Option(id + "-" + FieldPath.idOf(value), value, label, selected.contains(value))));
        return options;
    }

    private @Nullable Object part(Object item, FieldPath path, RenderContext context) {
        return paths.follow(item, item.getClass(), path, context).value();
    }

    private String label(@Nullable Object value, PipeContext context) {
        String message = value instanceof Enum<?> constant
                ? messages.find(
                        constant.getDeclaringClass().getSimpleName() + "." + constant.name(), new Object[0], context)
                : null;
        return message == null ? context.toText(value) : message;
    }

    private static boolean isSet(String flag, RenderContext context) {
        Object value = context.argument(flag);
        return !"false".equals(value) && context.values().isTrue(value);
    }

    /** A disabled control is not sent, and neither may be a field of no type. In a component, the place is its call. */
    private void warn(String reason, RenderContext context) {
        if (place != null && context.argument("type") != null && !isSet("disabled", context)) {
            Span call = place.source().name().startsWith(COMPONENTS) ? context.callSite() : null;
            context.warn(new Fault(Code.FORM_ROUND_TRIP, call == null ? place : call, BoundField.warning(reason)));
        }
    }
}
