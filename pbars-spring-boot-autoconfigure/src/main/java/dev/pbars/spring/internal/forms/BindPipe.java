package dev.pbars.spring.internal.forms;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.pipes.Described;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.PipeTrait;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.spi.FormControl;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code <input {{'owner.email' | Bind}}>}. It prints nothing, and completes its element once that is written. */
@Described(
        summary = "Ties an `input`, `select` or `textarea` to a form's field",
        example = "<input {{'owner.email' | Bind}}>",
        prints = "<input id=\"email\" name=\"email\" value=\"ada@example.org\">",
        traits = PipeTrait.YIELDS_TO_RESOLVER,
        asLast = LastPipe.BIND)
public final class BindPipe implements DescribedPipe {
    private static final String INVALID_CLASS = "invalidClass";

    private final FormPaths paths;
    private final @Nullable Span place;

    public BindPipe() {
        this(new FormPaths(), null);
    }

    private BindPipe(FormPaths paths, @Nullable Span place) {
        this.paths = paths;
        this.place = place;
    }

    @Override
    public List<PipeParameter> parameters() {
        return List.of(PipeParameter.optional(INVALID_CLASS, null));
    }

    @Override
    public Pipe prepare(Literals use) {
        if (use.input() != null) {
            address(use.input());
        }
        return new BindPipe(paths, use.place());
    }

    private FormPaths.Address address(@Nullable Object input) {
        FormPaths.Address address = paths.address("Bind", input);
        if (address.field().steps().isEmpty()) {
            throw new Fault(Code.INVALID_ARGUMENT, "a field's path begins with its form object, as in 'owner.email'");
        }
        return address;
    }

    @Override
    public @Nullable Object evaluate(@Nullable Object input, PipeContext pipeContext) {
        RenderContext context = RenderContext.of(pipeContext);
        FormPaths.Address address = address(input);
        Form form = Form.at(address, paths, context);
        String invalidClass = form.isRejected() ? context.toText(context.argument(INVALID_CLASS)) : "";
        context.formControls().complete(control -> {
            try {
                BoundField field = new BoundField(form, address.field(), reason -> warn(reason, control, context));
                complete(control, field, context);
                if (!field.errors().isEmpty() && !control.element().equals("option")) {
                    markInvalid(control, invalidClass);
                }
            } catch (RuntimeException e) {
                Fault fault = Fault.thrownBy("the pipe Bind", e);
                throw place == null ? fault : fault.at(place);
            }
        });
        return null;
    }

    private static void complete(FormControl control, BoundField field, RenderContext context) {
        String type = control.element().equals("input")
                ? Objects.requireNonNullElse(control.attribute("type"), "").toLowerCase(Locale.ROOT)
                : "";
        if (control.element().equals("option")) {
            choose(control, "selected", field);
            return;
        }
        boolean box = type.equals("checkbox") || type.equals("radio");
        String id = control.attribute("id");
        if (id == null || id.isEmpty()) {
            control.setAttribute("id", box ? field.id() + context.formControls().nextNumber(field.id()) : field.id());
        }
        control.setAttribute("name", field.name());
        switch (control.element()) {
            case "select" -> select(control, field);
            case "textarea" ->
                control.setText(
                        BoundField.forTextarea(field.show("textarea", true).joined()));
            default -> {
                if (box) {
                    box(control, type, field);
                } else if (!type.equals("file")) {
                    line(control, type.isEmpty() ? "text" : type, field);
                }
            }
        }
    }

    private static void line(FormControl input, String type, BoundField field) {
        BoundField.Shown shown = field.show(type, true);
        input.setAttribute("value", shown.joined());
        if (shown.asText()) {
            input.setAttribute("type", "text");
            if (input.attribute("inputmode") == null) {
                input.setAttribute("inputmode", field.inputMode(shown, type));
            }
        }
    }

    private static void box(FormControl input, String type, BoundField field) {
        boolean checkbox = type.equals("checkbox");
        boolean yesOrNo = field.itemClass() == Boolean.class || field.itemClass() == Object.class;
        if (checkbox && yesOrNo && input.attribute("value") == null) {
            input.setAttribute("value", "true");
        }
        choose(input, "checked", field);
        if (checkbox) {
            mark(input, field);
        }
    }

    private static void choose(FormControl choice, String flag, BoundField field) {
        String value = valueOf(choice, field);
        boolean chosen = (value.isEmpty() && field.isEmpty())
                ? !"checkbox".equalsIgnoreCase(choice.attribute("type"))
                : field.select(Set.of(value), item -> item, false).contains(value);
        choice.setAttribute(flag, chosen ? flag : null);
    }

    private static void select(FormControl select, BoundField field) {
        List<FormControl> options = select.options();
        List<String> values = new ArrayList<>(options.size());
        options.forEach(option -> values.add(valueOf(option, field)));
        Set<String> selected = field.isEmpty()
                ? new HashSet<>(Set.of(""))
                : field.select(new LinkedHashSet<>(values), item -> item, true);
        if (field.isMultiple() && selected.size() > 1 && select.attribute("multiple") == null) {
            select.setAttribute("multiple", "multiple");
        }
        for (int i = 0; i < options.size(); i++) {
            // Of two options with one value, only the first is selected, so that it is sent once.
            options.get(i).setAttribute("selected", selected.remove(values.get(i)) ? "selected" : null);
        }
        if (select.attribute("multiple") != null) {
            mark(select, field);
        }
    }

    static String valueOf(FormControl choice, BoundField field) {
        String written = choice.attribute("value");
        if (written == null) {
            throw new Fault(
                    Code.MISSING_ARGUMENT,
                    "this " + choice.element() + " is one choice for its field, so it needs a value: value=\"…\"");
        }
        String readable = field.readable(written);
        if (!readable.equals(written)) {
            choice.setAttribute("value", readable);
        }
        return readable;
    }

    /** A browser sends nothing for an unchecked box or an empty selection. Spring's marker says that the field was there. */
    private static void mark(FormControl control, BoundField field) {
        if (control.attribute("disabled") == null) {
            control.setHiddenField("_" + field.name(), "on");
        }
    }

    private static void markInvalid(FormControl control, String invalidClass) {
        control.setAttribute("aria-invalid", "true");
        if (!invalidClass.isEmpty()) {
            String own = control.attribute("class");
            control.setAttribute("class", own == null || own.isBlank() ? invalidClass : own + " " + invalidClass);
        }
    }

    /** A disabled control is not sent. */
    private void warn(String reason, FormControl control, RenderContext context) {
        if (place != null && control.attribute("disabled") == null) {
            context.warn(new Fault(Code.FORM_ROUND_TRIP, place, BoundField.warning(reason)));
        }
    }
}
