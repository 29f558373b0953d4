package dev.pbars.spring.internal.forms;

import dev.pbars.internal.pipes.RenderContext;
import java.beans.PropertyEditor;
import java.math.BigDecimal;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyEditorRegistry;
import org.springframework.beans.SimpleTypeConverter;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.format.support.DefaultFormattingConversionService;

/** Turns one field's values into text and back, as the application's data binder does in this request. */
final class Conversions {
    private static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

    /** For a render that no handler mapping has given Spring MVC's formatters. */
    private static final class Standard {
        static final ConversionService FORMATTERS = new DefaultFormattingConversionService();
    }

    private record Question(Object about, Locale locale, ConversionService service) {}

    private final FieldType type;
    private final @Nullable PropertyEditorRegistry editors;
    private final @Nullable String path;
    private final ConversionService service;
    private final RenderContext context;

    Conversions(Form form, FormProperty property) {
        ConversionService ofView = form.view() == null ? null : form.view().conversions();
        this.type = property.type().item();
        this.editors = form.binding() == null ? null : form.binding().getPropertyEditorRegistry();
        this.path = type.isConstructorArgument() ? null : property.name();
        this.service = ofView == null ? Standard.FORMATTERS : ofView;
        this.context = form.context();
    }

    /** Of each of the field's values. */
    TypeDescriptor type() {
        return type.descriptor();
    }

    /** Of each of the field's values, with a primitive as its box. */
    Class<?> itemClass() {
        return type.objectType();
    }

    /** Whether the values are text that no formatter or editor changes. */
    boolean isPlainText() {
        return type.isPlainText(service) && editor(String.class) == null;
    }

    String print(Object value) {
        // Asked first, because it refuses what the sandbox may not print.
        String machineText = context.budget().isSandbox() ? context.forMachines(value) : null;
        boolean declared = itemClass() == value.getClass();
        PropertyEditor editor = editor(declared ? type().getType() : value.getClass());
        if (editor != null) {
            editor.setValue(value);
            String edited = editor.getAsText();
            if (edited != null) {
                return edited;
            }
        }
        TypeDescriptor actual = declared
                ? type()
                : itemClass().isInstance(value) ? type().narrow(value) : TypeDescriptor.valueOf(value.getClass());
        if ((value instanceof String || service.canConvert(actual, TEXT))
                && service.convert(value, actual, TEXT) instanceof String text) {
            return text;
        }
        return machineText != null ? machineText : context.forMachines(value);
    }

    /** What an {@code @InitBinder} method has registered. */
    private @Nullable PropertyEditor editor(Class<?> valueClass) {
        return editors == null ? null : editors.findCustomEditor(valueClass, path);
    }

    /** Null for text that the binder rejects. */
    @Nullable
    Object read(String text) {
        context.budget().checkTime();
        try {
            PropertyEditor editor = editor(type().getType());
            if (editor != null) {
                editor.setAsText(text);
                return editor.getValue();
            } else if (service.canConvert(TEXT, type())) {
                Object read = service.convert(text, TEXT, type());
                boolean disputed =
                        read != null && type.isReadTwice() && !same(service.convert(text, itemClass()), read);
                return disputed ? null : read;
            }
            // Spring's default editors open files and load classes, which the sandbox must not bring about.
            return context.budget().isSandbox()
                    ? null
                    : new SimpleTypeConverter().convertIfNecessary(text, type().getType(), type());
        } catch (RuntimeException rejected) {
            return null;
        }
    }

    boolean readsAs(String text, Object value) {
        return same(read(text), value);
    }

    /** Whether the binder makes several values of this one parameter. */
    boolean splits(String text, FieldType collection) {
        try {
            return editor(collection.descriptor().getType()) == null
                    && context.itemsOf(service.convert(text, TEXT, collection.descriptor()))
                                    .size()
                            > 1;
        } catch (RuntimeException partsAreRejected) {
            return true;
        }
    }

    /** A number is the same with more zeros after its point, and a {@code Date} is in any of its subclasses. */
    static boolean same(@Nullable Object read, Object value) {
        if (read instanceof BigDecimal one && value instanceof BigDecimal other) {
            return one.compareTo(other) == 0;
        } else if (read != null && (value instanceof Date || value instanceof Calendar)) {
            return Objects.equals(StrictInput.instantOf(read), StrictInput.instantOf(value));
        }
        return value.equals(read);
    }

    /** Tries something out once for each locale. An editor belongs to one request, so with one it is tried each time. */
    boolean tried(Object about, boolean lasting, BooleanSupplier trial) {
        return editor(type().getType()) != null
                ? trial.getAsBoolean()
                : type.answer(new Question(about, LocaleContextHolder.getLocale(), service), lasting, trial);
    }
}
