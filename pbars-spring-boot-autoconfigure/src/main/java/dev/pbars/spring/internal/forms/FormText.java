package dev.pbars.spring.internal.forms;

import dev.pbars.PipeContext;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.spring.internal.pipes.ViewState;
import java.beans.PropertyEditor;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.validation.BindingResult;

/**
 * Prints the values of one field so that Spring's data binding reads them back.
 *
 * @param control the {@code type} of the input, in lower case
 */
record FormText(
        String name,
        TypeDescriptor type,
        String control,
        @Nullable BindingResult binding,
        PipeContext context) {
    /** A browser empties these controls unless their value is in the machine form, whatever the page's language. */
    private static final Set<String> FOR_MACHINES =
            Set.of("number", "range", "date", "time", "datetime-local", "month");

    private static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

    /** For a render that no handler mapping has given Spring MVC's formatters. */
    private static final class Standard {
        static final ConversionService FORMATTERS = new DefaultFormattingConversionService();
    }

    String of(Object value) {
        // Asked first, because it refuses what the sandbox may not print.
        String machineText = RenderContext.of(context).forMachines(toMilliseconds(value));
        if (FOR_MACHINES.contains(control) && (value instanceof Number || value instanceof Temporal)) {
            return machineText;
        }
        String edited = edited(value);
        if (edited != null) {
            return edited;
        }
        ViewState view = ViewState.of(context);
        ConversionService conversions = view == null ? null : view.conversions();
        conversions = conversions == null ? Standard.FORMATTERS : conversions;
        TypeDescriptor actual =
                type.getObjectType().isInstance(value) ? type.narrow(value) : TypeDescriptor.valueOf(value.getClass());
        return conversions.canConvert(actual, TEXT) && conversions.convert(value, actual, TEXT) instanceof String text
                ? text
                : machineText;
    }

    /** By what an {@code @InitBinder} method has registered. */
    private @Nullable String edited(Object value) {
        PropertyEditorRegistry editors = binding == null ? null : binding.getPropertyEditorRegistry();
        PropertyEditor editor = editors == null ? null : editors.findCustomEditor(value.getClass(), name);
        if (editor == null) {
            return null;
        }
        editor.setValue(value);
        return editor.getAsText();
    }

    /** A time control takes no finer fraction. */
    private static Object toMilliseconds(Object value) {
        if (value instanceof LocalDateTime moment) {
            return moment.truncatedTo(ChronoUnit.MILLIS);
        }
        return value instanceof LocalTime time ? time.truncatedTo(ChronoUnit.MILLIS) : value;
    }
}
