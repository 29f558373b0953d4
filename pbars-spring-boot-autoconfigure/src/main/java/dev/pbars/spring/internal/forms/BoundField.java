package dev.pbars.spring.internal.forms;

import dev.pbars.internal.pipes.RenderContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;

/** One field of a form in one render, and what a control must hold so that the field comes back as it is. */
final class BoundField {
    /** {@code asText} says that the values need an input of type text in place of the one that was asked for. */
    record Shown(List<String> values, boolean asText) {
        String joined() {
            return values.size() == 1 ? values.get(0) : String.join(",", values);
        }
    }

    private final FieldPath path;
    private final FormProperty property;
    private final List<FieldError> errors;
    private final Conversions conversions;
    private final FormText text;
    private final boolean ofRejectedForm;
    private final Consumer<String> warnings;

    /** What was typed, where the field was rejected or never reached the object; else null. */
    private final @Nullable List<String> typed;

    private final @Nullable Object value;

    /** {@code warnings} takes each reason why the field would not come back as it is. */
    BoundField(Form form, FieldPath path, Consumer<String> warnings) {
        this.path = path;
        this.property = form.follow(path);
        this.errors = form.errorsOf(path.text(), property.name());
        this.conversions = new Conversions(form, property);
        this.text = new FormText(conversions, form.context());
        this.warnings = warnings;
        this.ofRejectedForm = form.isRejected();
        BindingResult rejected = form.isRejected() ? form.binding() : null;
        this.typed = rejected == null ? null : typed(form);
        this.value = rejected != null && form.target() == null && typed == null
                ? rejected.getFieldValue(path.text())
                : property.value();
    }

    private @Nullable List<String> typed(Form form) {
        if (errors.isEmpty() && property.reached()) {
            return null;
        }
        List<String> sent = form.sent(property.name());
        if (!sent.isEmpty()) {
            return sent;
        }
        return !errors.isEmpty() && errors.get(0).isBindingFailure()
                ? form.context().itemsOf(errors.get(0).getRejectedValue()).stream()
                        .map(form.context()::forMachines)
                        .toList()
                : null;
    }

    String name() {
        return property.name();
    }

    String id() {
        return name().equals(path.text()) ? path.id() : FieldPath.idOf(name());
    }

    List<FieldError> errors() {
        return errors;
    }

    boolean isOfRejectedForm() {
        return ofRejectedForm;
    }

    boolean isMultiple() {
        return property.type().isMultiple();
    }

    /** Of each of its values. */
    Class<?> itemClass() {
        return conversions.itemClass();
    }

    private List<Object> items() {
        RenderContext context = text.context();
        if (value instanceof String line) {
            return List.of(line);
        }
        return value == null || value instanceof byte[] ? List.of() : context.itemsOf(value);
    }

    /** A value as an option or a checkbox sends it. */
    String spell(@Nullable Object option) {
        return option == null ? "" : text.spell(option).text();
    }

    /** Whether the binder reads what is sent for any of these options. Once it does, that speaks for their class. */
    boolean readsAny(List<Object> options) {
        return conversions.tried(
                List.of(options.get(0).getClass()),
                false,
                () -> options.stream().anyMatch(option -> conversions.read(spell(option)) != null));
    }

    /** The value if it is what most fields hold, one line of text that comes back whatever the control; else null. */
    @Nullable
    String plainLine() {
        return typed == null
                        && value instanceof String line
                        && !isMultiple()
                        && conversions.isPlainText()
                        && !hasLineBreak(line)
                ? line
                : null;
    }

    private static boolean hasLineBreak(String text) {
        return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
    }

    /**
     * What an input or a textarea holds.
     *
     * @param type of the input in lower case, or {@code textarea}; empty when it is not known, which gives no warnings
     * @param mayChangeType whether the caller heeds {@link Shown#asText}
     */
    Shown show(String type, boolean mayChangeType) {
        if (type.equals("password") || type.equals("file")) {
            return new Shown(List.of(), false);
        }
        StrictInput strict = StrictInput.of(type);
        if (typed != null) {
            return new Shown(
                    typed,
                    strict != null
                            && (text.spellFor(strict, null) == null || !strict.accepts(String.join(",", typed))));
        }
        List<Object> items = items();
        if (strict != null) {
            Object item = items.isEmpty() ? null : items.get(0);
            FormText.Spelling spelling = items.size() > 1 ? null : text.spellFor(strict, item);
            if (spelling != null) {
                return new Shown(item == null ? List.of() : List.of(checked(item, spelling)), false);
            } else if (!mayChangeType) {
                warnings.accept("an input of type " + type + " does not send this " + className() + " as the binder"
                        + " reads it. Write the input with Bind, or give Field anyType=true and write its type");
                return new Shown(items.stream().map(text::machineForm).toList(), false);
            }
        }
        return new Shown(lines(items, type), strict != null);
    }

    private List<String> lines(List<Object> items, String type) {
        if (items.size() == 1) {
            return List.of(line(items.get(0), type));
        }
        List<String> lines = new ArrayList<>(items.size());
        for (Object item : items) {
            lines.add(line(item, type));
        }
        return List.copyOf(lines);
    }

    private String line(Object item, String type) {
        if (type.isEmpty()) {
            return spell(item);
        }
        String line = checked(item, text.spell(item));
        if (hasLineBreak(line) && !type.equals("textarea") && !type.equals("hidden")) {
            warnings.accept("a browser takes the line breaks out of an input's value. Use a textarea");
        }
        requireWhole(line);
        return line;
    }

    private String checked(Object item, FormText.Spelling spelling) {
        if (!spelling.exact() || !text.comesBack(item, spelling.text())) {
            warnUnreadable();
        }
        return spelling.text();
    }

    private void warnUnreadable() {
        if (property.type().isReadTwice()) {
            warnings.accept("Spring reads an element of a record's list or map both with and without the format of the"
                    + " list, and no text suits both. Remove the format, or make each element a record that has it");
            return;
        }
        warnings.accept("the binder does not read this " + className() + " back as it is. Give the field a format that"
                + " keeps all of it, or register a Formatter<" + className() + "> that parses what it prints");
    }

    private void requireWhole(String parameter) {
        if (isMultiple() && parameter.indexOf(',') >= 0 && conversions.splits(parameter, property.type())) {
            warnings.accept("Spring cuts a collection's only parameter at each comma, and this value has one. Give each"
                    + " item a field of its own, as in name[0], or use values without commas");
        }
    }

    private String className() {
        return itemClass().getSimpleName();
    }

    /**
     * Which of the offered values stand for the field's.
     *
     * @param key gives what the options send for one of the field's values, such as its code; or the value itself
     * @param complete whether nothing else is on offer, so that a value which is not among them is lost
     */
    Set<String> select(Collection<String> offered, UnaryOperator<@Nullable Object> key, boolean complete) {
        if (typed != null) {
            return new HashSet<>(typed);
        }
        Set<String> selected = new HashSet<>();
        List<Object> unmatched = new ArrayList<>();
        List<Object> items = items();
        for (Object item : items) {
            Object sent = key.apply(item);
            FormText.Spelling spelling = sent == null ? null : text.spell(sent);
            if (sent != null && spelling != null && offered.contains(spelling.text())) {
                selected.add(checked(sent, spelling));
            } else {
                unmatched.add(item);
            }
        }
        selectByReading(offered, unmatched, selected);
        if (items.size() == 1) {
            selected.forEach(this::requireWhole);
        }
        if (complete && !offered.isEmpty() && !unmatched.stream().allMatch(BoundField::isUnset)) {
            warnings.accept("no option stands for the " + className() + " that this field has, so saving replaces it."
                    + " Add an option whose value the binder reads as an equal one");
        }
        return selected;
    }

    /** A converter may read what nothing prints, as one from a code to a country. */
    private void selectByReading(Collection<String> offered, List<Object> unmatched, Set<String> selected) {
        for (String option : offered) {
            if (unmatched.isEmpty() || itemClass() == String.class) {
                return;
            }
            Object read = option.isEmpty() || selected.contains(option) ? null : conversions.read(option);
            if (read != null && unmatched.removeIf(item -> Conversions.same(read, item))) {
                selected.add(option);
            }
        }
    }

    /** What a new object has before anyone chose. */
    private static boolean isUnset(Object item) {
        return item.equals("") || item.equals(false) || (item instanceof Number number && number.doubleValue() == 0);
    }

    /** Whether it has no value, so that an empty option stands for it. */
    boolean isEmpty() {
        return typed == null && !isMultiple() && (value == null || value.equals(""));
    }

    /** The value of an option as the binder reads it. A template prints an enum's text, which may not be its name. */
    String readable(String option) {
        if (itemClass().isEnum() && !option.isEmpty()) {
            for (Object constant : itemClass().getEnumConstants()) {
                if (option.equals(constant.toString())
                        && !option.equals(((Enum<?>) constant).name())
                        && conversions.read(option) == null) {
                    return spell(constant);
                }
            }
        }
        return option;
    }

    /** The keyboard for a number that has to do without its own input. */
    @Nullable
    String inputMode(Shown shown, String type) {
        return shown.asText()
                        && StrictInput.of(type) == StrictInput.NUMBER
                        && Number.class.isAssignableFrom(itemClass())
                ? "decimal"
                : null;
    }

    /** A browser drops the line break that follows a textarea's start tag. */
    static String forTextarea(String content) {
        return content.startsWith("\n") || content.startsWith("\r") ? "\n" + content : content;
    }

    static String warning(String reason) {
        return "this form changes its object when it is sent back untouched: " + reason;
    }
}
