package dev.pbars.spring.internal.forms;

import dev.pbars.PipeContext;
import dev.pbars.spring.internal.pipes.Messages;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.ObjectError;

/** The messages of a field's errors. Each is looked up when it is first read, since a control asks only whether there are any. */
final class ErrorTexts extends AbstractList<String> implements RandomAccess {
    private final List<? extends ObjectError> errors;
    private final Messages messages;
    private final PipeContext context;
    private final @Nullable String[] texts;

    private ErrorTexts(List<? extends ObjectError> errors, Messages messages, PipeContext context) {
        this.errors = errors;
        this.messages = messages;
        this.context = context;
        this.texts = new String[errors.size()];
    }

    static List<String> of(List<? extends ObjectError> errors, Messages messages, PipeContext context) {
        return errors.isEmpty() ? List.of() : new ErrorTexts(errors, messages, context);
    }

    @Override
    public String get(int index) {
        String text = texts[index];
        if (text == null) {
            text = messages.resolve(errors.get(index), context);
            texts[index] = text;
        }
        return text;
    }

    @Override
    public int size() {
        return texts.length;
    }
}
