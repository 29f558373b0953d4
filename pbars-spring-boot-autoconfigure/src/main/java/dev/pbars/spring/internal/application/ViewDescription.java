package dev.pbars.spring.internal.application;

import dev.pbars.internal.inferred.ViewModel;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/** The views' models as maps, lists and text, for the Actuator's endpoint and the project file. */
public final class ViewDescription {
    private ViewDescription() {}

    /** By template. */
    public static Map<String, Object> of(Map<String, ViewModel> models) {
        Map<String, Object> views = new TreeMap<>();
        models.forEach((template, model) -> views.put(template, of(model)));
        return views;
    }

    private static Map<String, Object> of(ViewModel model) {
        Map<String, Object> attributes = new TreeMap<>();
        model.attributes()
                .forEach((name, attribute) -> attributes.put(
                        name,
                        new TreeMap<>(Map.of(
                                "type", attribute.type().signature(Class::getTypeName), "from", attribute.origin()))));
        Map<String, Object> view = new LinkedHashMap<>();
        view.put("handlers", model.handlers());
        view.put("attributes", attributes);
        view.put("complete", model.isComplete());
        if (model.openBecause() != null) {
            view.put("incompleteBecause", model.openBecause());
        }
        view.put("page", model.asPage());
        view.put("fragments", model.parts());
        return view;
    }
}
