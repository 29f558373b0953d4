package dev.pbars.spring.internal.forms;

import dev.pbars.Html;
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
import java.util.HashSet;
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

    /** The label of each value, and what is sent for an item. Values that cannot be read have had their warning. */
    private record Offer(Map<String, String> labels, UnaryOperator<@Nullable Object> key, boolean isReadable) {}

    private record Choices(
            List<FormField.Option> options, @Nullable Object body) {
        static final Choices NONE = new Choices(List.of(), null);
    }

    private final Messages messages;
    private final FormPaths paths;
    private final @Nullable Span place;
    private final boolean hasOptions;

    /** Whether it stands in the built-in {@code pbars/input}. */
    private final boolean ofInput;

    public FieldPipe(Messages messages) {
        this(messages, new FormPaths(), null, true, false);
    }

    private FieldPipe(Messages messages, FormPaths paths, @Nullable Span place, boolean hasOptions, boolean ofInput) {
        this.messages = messages;
        this.paths = paths;
        this.place = place;
        this.hasOptions = hasOptions;
        this.ofInput = ofInput;
    }

    @Override
    public List<PipeParameter> parameters() {
        return Stream.of("type", "id", "options", "optionValue", "optionLabel", "anyType", "disabled", "body")
                .map(name -> PipeParameter.optional(name, null))
                .toList();
    }

    @Override
    public Pipe prepare(Literals use) {
        Span at = use.place();
        boolean inInput =
                at != null && at.source().isBuiltIn() && !use.omitted().contains("anyType");
        return new FieldPipe(messages, paths, at, !use.omitted().contains("options"), inInput);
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
            return new FormField("", id, "", List.of(), errors, !errors.isEmpty(), false, List.of(), "", null, 0, null);
        }
        BoundField field = new BoundField(
                form, address.field(), reason -> warn(Code.FORM_ROUND_TRIP, BoundField.warning(reason), context));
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
                field.name(),
                id,
                line,
                List.of(line),
                errors,
                !errors.isEmpty(),
                false,
                List.of(),
                asked,
                null,
                boxes,
                null);
    }

    private boolean takesText(String type) {
        return switch (type) {
            case "", "text", "email", "tel", "url", "search", "hidden" -> true;
            case "textarea" -> !ofInput;
            default -> false;
        };
    }

    private FormField describe(
            BoundField field, String id, String asked, @Nullable Object given, RenderContext context) {
        String type = asked.toLowerCase(Locale.ROOT);
        if (ofInput) {
            warn(Code.FORM_CONTROL, Misuse.ofInputType(type), context);
        }
        boolean chooses = given != null || type.equals("select") || type.equals("radio") || type.equals("checkbox");
        boolean strict = StrictInput.of(type) != null;
        boolean anyType = strict && isSet("anyType", context);
        BoundField.Shown shown = field.show(chooses && !strict ? "" : type, anyType);
        List<String> errors = ErrorTexts.of(field.errors(), messages, context);
        Choices choices = choices(field, given, id, type, context);
        return new FormField(
                field.name(),
                id,
                type.equals("textarea") ? BoundField.forTextarea(shown.joined()) : shown.joined(),
                shown.values(),
                errors,
                !errors.isEmpty(),
                field.isMultiple(),
                choices.options(),
                shown.asText() && anyType ? "text" : asked,
                anyType ? field.inputMode(shown, type) : null,
                context.formControls().lastNumber(field.id()),
                choices.body());
    }

    /** Of a map, of a sequence's items, or of the constants of the field's enum. */
    private Offer offer(BoundField field, @Nullable Object given, String type, RenderContext context) {
        Map<String, String> labels = new LinkedHashMap<>();
        if (given instanceof Map<?, ?> map) {
            map.forEach((value, label) -> labels.put(field.spell(value), context.toText(label)));
            return new Offer(labels, item -> item, true);
        }
        List<Object> items = given == null && !field.itemClass().isEnum()
                ? List.of()
                : context.itemsOf(given == null ? field.itemClass().getEnumConstants() : given);
        if (items.isEmpty()) {
            return new Offer(labels, item -> item, true);
        }
        FieldPath value = paths.path(context.toText(context.argument("optionValue")));
        FieldPath label = paths.path(context.toText(context.argument("optionLabel")));
        List<Object> values = new ArrayList<>(items.size());
        for (Object item : items) {
            Object sent = part(item, value, context);
            labels.put(field.spell(sent), label(part(item, label, context), context));
            if (sent != null) {
                values.add(sent);
            }
        }
        String ofValues = null;
        if (type.equals("select") || type.equals("radio") || type.equals("checkbox")) {
            ofValues = Misuse.ofValues(values, field, type);
            String misuse = ofValues != null || type.equals("checkbox")
                    ? ofValues
                    : Misuse.ofLabel(labels.values().iterator().next(), items.get(0));
            warn(Code.FORM_CONTROL, misuse, context);
        }
        Class<?> offered = ClassUtils.getUserClass(items.get(0));
        return new Offer(
                labels, item -> offered.isInstance(item) ? part(item, value, context) : item, ofValues == null);
    }

    private Choices choices(BoundField field, @Nullable Object given, String id, String type, RenderContext context) {
        Object body = type.equals("select") ? context.argument("body") : null;
        if (body == null && given == null && !field.itemClass().isEnum()) {
            return Choices.NONE;
        }
        Offer offer = offer(field, given, type, context);
        Set<String> values = offer.labels().keySet();
        Set<String> selected = new HashSet<>();
        if (body instanceof Html markup) {
            context.budget().payForText(markup.toString().length());
            body = Html.trusted(context.formControls()
                    .completeOptions(
                            markup.toString(),
                            written -> selected.addAll(
                                    WrittenOptions.select(written, values, field, offer.key(), offer.isReadable()))));
        } else if (!type.equals("password")) {
            boolean complete = offer.isReadable() && body == null && (type.equals("select") || type.equals("radio"));
            selected.addAll(field.select(values, offer.key(), complete));
        }
        List<FormField.Option> options = new ArrayList<>(values.size());
        offer.labels()
                .forEach((value, label) -> options.add(new FormField.Option(
                        id + "-" + FieldPath.idOf(value), value, label, selected.contains(value))));
        return new Choices(options, body);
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
    private void warn(Code code, @Nullable String description, RenderContext context) {
        if (description != null && place != null && context.argument("type") != null && !isSet("disabled", context)) {
            Span call = place.source().name().startsWith(COMPONENTS) ? context.callSite() : null;
            context.warn(new Fault(code, call == null ? place : call, description));
        }
    }
}
