package dev.pbars.spring.internal.application;

import dev.pbars.internal.inferred.Application;
import dev.pbars.internal.inferred.KnownText;
import dev.pbars.internal.inferred.LiteralUse;
import dev.pbars.internal.inferred.ViewModel;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.values.JavaTypes;
import dev.pbars.internal.values.StaticType;
import dev.pbars.spring.internal.forms.Misuse;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.beans.BeanUtils;

/** Follows a field's path, such as {@code order.lines[0].price}, through the types of the form object. */
record FormCheck(Application application) {
    private static final Pattern STEP = Pattern.compile("\\G(?:(?:^|\\.)([^.\\[\\]]+)|\\[[^\\]]*])");

    List<Fault> check(LiteralUse use) {
        List<Fault> faults = new ArrayList<>();
        checkPath(use).ifPresent(faults::add);
        checkInputType(use).ifPresent(faults::add);
        LiteralUse.Argument options = use.named().get("options");
        for (String part : List.of("optionValue", "optionLabel")) {
            LiteralUse.Argument paths = use.named().get(part);
            if (options != null && paths != null && options.type().isSequence()) {
                paths.texts()
                        .forEach(path -> follow(options.type().item(), path.text(), "")
                                .ifPresent(fault -> faults.add(fault.at(path.span()))));
            }
        }
        return faults;
    }

    /** Of the built-in components, only {@code pbars/input} gives {@code anyType}. The fault moves from there to its call. */
    private static Optional<Fault> checkInputType(LiteralUse use) {
        LiteralUse.Argument type = use.named().get("type");
        if (type == null || !use.span().source().isBuiltIn() || !use.named().containsKey("anyType")) {
            return Optional.empty();
        }
        return type.texts().stream()
                .flatMap(known -> Stream.ofNullable(Misuse.ofInputType(known.text())))
                .findFirst()
                .map(misuse -> new Fault(Code.FORM_CONTROL, use.span(), misuse));
    }

    private Optional<Fault> checkPath(LiteralUse use) {
        ViewModel model = use.model();
        String path = use.input().text();
        String form = path.replaceFirst("(?s)[.\\[].*", "");
        if (model == null || hasGap(form)) {
            return Optional.empty();
        }
        ViewModel.Attribute attribute = new Identifier(form).find(model.attributes()::get, null);
        if (attribute != null) {
            return follow(
                    attribute.type(),
                    path.substring(form.length()).replaceFirst("^\\.", ""),
                    " The type comes from " + attribute.origin());
        } else if (!model.isComplete() || (use.isConditional() && application.mayGive(form))) {
            return Optional.empty();
        }
        return Optional.of(new Fault(
                        Code.UNKNOWN_NAME,
                        "the model has no form object '" + form + "', with which a field's path must begin"
                                + Suggestions.endSentence(
                                        form, model.attributes().keySet())
                                + " The model comes from " + Suggestions.list(model.handlers()))
                .suggest(form, model.attributes().keySet()));
    }

    private static boolean hasGap(String text) {
        return text.indexOf(KnownText.GAP) >= 0 || text.indexOf(KnownText.WORD) >= 0;
    }

    private Optional<Fault> follow(StaticType start, String path, String origin) {
        StaticType type = start;
        Matcher step = STEP.matcher(path);
        while (step.find()) {
            String name = step.group(1);
            if (name == null || type.isMap()) {
                type = type.item();
                continue;
            } else if (hasGap(name) || name.contains("*") || type.equals(StaticType.UNKNOWN)) {
                break;
            }
            PropertyDescriptor property = BeanUtils.getPropertyDescriptor(type.raw(), name);
            Method getter = property == null ? null : property.getReadMethod();
            if (getter == null) {
                return property != null || mayHave(type.raw(), name)
                        ? Optional.empty()
                        : Optional.of(missing(type, name, origin));
            }
            type = StaticType.resolve(getter.getGenericReturnType(), type.bindings())
                    .unwrapped();
        }
        return Optional.empty();
    }

    private boolean mayHave(Class<?> type, String name) {
        if (Arrays.stream(type.getFields()).anyMatch(field -> field.getName().equals(name))) {
            return true;
        }
        return !Modifier.isFinal(type.getModifiers())
                && (JavaTypes.isJdk(type)
                        || Stream.of(false, true)
                                .flatMap(everywhere -> application.subtypesOf(type, everywhere).stream())
                                .anyMatch(subtype -> StaticType.of(subtype).isMap()
                                        || BeanUtils.getPropertyDescriptor(subtype, name) != null));
    }

    private static Fault missing(StaticType type, String name, String origin) {
        List<String> names = Arrays.stream(BeanUtils.getPropertyDescriptors(type.raw()))
                .map(PropertyDescriptor::getName)
                .filter(other -> !other.equals("class"))
                .toList();
        return new Fault(
                        Code.UNKNOWN_PROPERTY,
                        type.name() + " has no property '" + name + "' for a form to bind"
                                + Suggestions.endSentence(name, names) + origin)
                .suggest(name, names);
    }
}
