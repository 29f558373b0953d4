package dev.pbars.spring.internal.forms;

import dev.pbars.PipeContext;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.spring.internal.pipes.ViewState;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/**
 * A form object of the model, with the outcome of binding it.
 *
 * @param root has no value when Spring could not construct the object, as a record from a rejected form
 */
record Form(
        String name,
        FormProperty root,
        @Nullable BindingResult binding,
        @Nullable ViewState view) {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$-]*");

    static Form named(String name, PipeContext context) {
        ViewState view = ViewState.of(context);
        BindingResult binding =
                view != null && view.model().get(BindingResult.MODEL_KEY_PREFIX + name) instanceof BindingResult result
                        ? result
                        : null;
        Object target = binding != null
                ? binding.getTarget()
                : NAME.matcher(name).matches() ? context.lookup("@root." + name) : null;
        if (target == null && binding == null) {
            List<String> names = view == null
                    ? List.of()
                    : view.model().keySet().stream()
                            .filter(key -> !key.startsWith(BindingResult.MODEL_KEY_PREFIX))
                            .toList();
            throw new Fault(
                    Code.UNKNOWN_NAME,
                    "the model has no form object '" + name + "', with which a field's path must begin"
                            + Suggestions.didYouMean(name, names));
        }
        Class<?> type = target != null
                ? target.getClass()
                : view == null ? Object.class : view.formTypes().apply(name);
        return new Form(name, new FormProperty(target, TypeDescriptor.valueOf(type), true), binding, view);
    }

    List<FieldError> errorsOf(String field) {
        if (binding == null) {
            return List.of();
        }
        List<FieldError> own = binding.getFieldErrors(field);
        return own.isEmpty() && field.endsWith("]") ? failuresOfElement(field, binding) : own;
    }

    /**
     * Spring files an element that it could not convert for a constructor under the whole list or map, so only what was
     * typed tells which element is meant.
     */
    private List<FieldError> failuresOfElement(String field, BindingResult binding) {
        List<String> typed = view == null ? List.of() : view.parameters().apply(field);
        return binding.getFieldErrors(field.substring(0, field.lastIndexOf('['))).stream()
                .filter(error -> error.isBindingFailure()
                        && error.getRejectedValue() instanceof String rejected
                        && typed.contains(rejected))
                .limit(1)
                .toList();
    }

    /** A message may quote the value that it is about, so the sandbox gets only those about what it can read. */
    List<ObjectError> errors(boolean ofFieldsToo, PipeContext context) {
        if (binding == null) {
            return List.of();
        }
        Object target = root.value();
        if (target != null && RenderContext.of(context).budget().isSandbox()) {
            RenderContext.of(context).budget().requireReadable(target);
            if (ofFieldsToo) {
                binding.getFieldErrors().forEach(error -> root.follow(error.getField(), context));
            }
        }
        return ofFieldsToo ? binding.getAllErrors() : binding.getGlobalErrors();
    }

    /** What was typed, where the field was rejected or never reached the object; else the property's values. */
    List<String> values(String field, FormProperty property, FormText text) {
        Object value = property.value();
        if (binding != null && binding.hasErrors()) {
            FieldError rejected = errorsOf(field).stream().findFirst().orElse(null);
            List<String> typed = view == null ? List.of() : view.parameters().apply(field);
            if (!typed.isEmpty() && (rejected != null || !property.reached())) {
                return typed;
            }
            if (rejected != null && rejected.isBindingFailure()) {
                return RenderContext.of(text.context()).itemsOf(rejected.getRejectedValue()).stream()
                        .map(item -> RenderContext.of(text.context()).forMachines(item))
                        .toList();
            }
            value = root.value() == null ? binding.getFieldValue(field) : value;
        }
        boolean upload = value instanceof byte[];
        return upload
                ? List.of()
                : RenderContext.of(text.context()).itemsOf(value).stream()
                        .map(text::of)
                        .toList();
    }
}
