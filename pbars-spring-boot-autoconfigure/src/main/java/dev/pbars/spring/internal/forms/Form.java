package dev.pbars.spring.internal.forms;

import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.spring.internal.pipes.ViewState;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/**
 * A form object of the model, with the outcome of binding it.
 *
 * @param target null when Spring could not construct the object, as a record from a rejected form
 */
record Form(
        @Nullable Object target,
        Class<?> type,
        @Nullable BindingResult binding,
        boolean isRejected,
        @Nullable ViewState view,
        FormPaths paths,
        RenderContext context) {
    static Form at(FormPaths.Address address, FormPaths paths, RenderContext context) {
        ViewState view = ViewState.of(context);
        BindingResult binding =
                view != null && view.model().get(address.bindingKey()) instanceof BindingResult result ? result : null;
        Object target = binding != null
                ? binding.getTarget()
                : address.lookup() == null ? null : context.lookup(address.lookup());
        if (target == null && binding == null) {
            throw unknown(address.form(), view);
        }
        Class<?> type = target != null
                ? target.getClass()
                : view == null ? Object.class : view.formTypes().apply(address.form());
        return new Form(target, type, binding, binding != null && binding.hasErrors(), view, paths, context);
    }

    private static Fault unknown(String name, @Nullable ViewState view) {
        List<String> names = view == null
                ? List.of()
                : view.model().keySet().stream()
                        .filter(key -> !key.startsWith(BindingResult.MODEL_KEY_PREFIX))
                        .toList();
        return new Fault(
                Code.UNKNOWN_NAME,
                "the model has no form object '" + name + "', with which a field's path must begin"
                        + Suggestions.didYouMean(name, names));
    }

    FormProperty follow(FieldPath path) {
        return paths.follow(target, type, path, context);
    }

    /** What the request sent under a name. */
    List<String> sent(String name) {
        return view == null ? List.of() : view.parameters().apply(name);
    }

    /** Spring files what it could not convert under the name that was sent, and what is not valid under the path. */
    List<FieldError> errorsOf(String path, String name) {
        if (binding == null || !isRejected) {
            return List.of();
        }
        List<FieldError> own = filedUnder(name, binding);
        own = own.isEmpty() && !name.equals(path) ? filedUnder(path, binding) : own;
        return own.isEmpty() && name.endsWith("]") ? failuresOfElement(name, binding) : own;
    }

    /** Spring parses the name anew for each question, which only one with brackets or a wildcard needs. */
    private static List<FieldError> filedUnder(String name, BindingResult binding) {
        if (name.indexOf('[') >= 0
                || name.endsWith("*")
                || !binding.getNestedPath().isEmpty()) {
            return binding.getFieldErrors(name);
        }
        List<FieldError> own = null;
        List<ObjectError> all = binding.getAllErrors();
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) instanceof FieldError error && error.getField().equals(name)) {
                own = own == null ? new ArrayList<>(2) : own;
                own.add(error);
            }
        }
        return own == null ? List.of() : own;
    }

    /**
     * Spring files an element that it could not convert for a constructor under the whole list or map, so only what was
     * typed tells which element is meant.
     */
    private List<FieldError> failuresOfElement(String name, BindingResult binding) {
        List<String> typed = sent(name);
        return binding.getFieldErrors(name.substring(0, name.lastIndexOf('['))).stream()
                .filter(error -> error.isBindingFailure()
                        && error.getRejectedValue() instanceof String rejected
                        && typed.contains(rejected))
                .limit(1)
                .toList();
    }

    /** A message may quote the value that it is about, so the sandbox gets only those about what it can read. */
    List<ObjectError> errors(boolean ofFieldsToo) {
        if (binding == null) {
            return List.of();
        }
        if (target != null && context.budget().isSandbox()) {
            context.budget().requireReadable(target);
            if (ofFieldsToo) {
                binding.getFieldErrors().forEach(this::requireReadable);
            }
        }
        return ofFieldsToo ? binding.getAllErrors() : binding.getGlobalErrors();
    }

    /** A value that could not be converted is the visitor's own, and may be filed under a name that no property has. */
    private void requireReadable(FieldError error) {
        try {
            follow(paths.path(error.getField()));
        } catch (Fault fault) {
            if (fault.code() != Code.UNKNOWN_PROPERTY || !error.isBindingFailure()) {
                throw fault;
            }
        }
    }
}
