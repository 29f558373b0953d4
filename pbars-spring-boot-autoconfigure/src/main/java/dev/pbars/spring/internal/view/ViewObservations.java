package dev.pbars.spring.internal.view;

import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.View;

/** Makes each render of a view the observation {@code pbars.render}. */
final class ViewObservations {
    /** Each value of a tag is a time series, and a registry may have a template for any name that a visitor makes up. */
    private static final int TAGGED_TEMPLATES = 1000;

    private final SingletonSupplier<ObservationRegistry> registry;
    private final Set<String> tagged = ConcurrentHashMap.newKeySet();

    /** Micrometer's observation API comes with Spring itself; the registry is a bean only where metrics or traces are wanted. */
    ViewObservations(BeanFactory beans) {
        registry = SingletonSupplier.of(
                () -> beans.getBeanProvider(ObservationRegistry.class).getIfUnique(() -> ObservationRegistry.NOOP));
    }

    View around(View view, String template) {
        return registry.obtain().isNoop() ? view : new Observed(view, tag(template), registry.obtain());
    }

    private String tag(String template) {
        if (tagged.size() < TAGGED_TEMPLATES) {
            tagged.add(template);
            return template;
        }
        return tagged.contains(template) ? template : "OTHER";
    }

    private record Observed(View view, String template, ObservationRegistry registry) implements View {
        @Override
        public @Nullable String getContentType() {
            return view.getContentType();
        }

        @Override
        public void render(@Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
                throws Exception {
            Observation observation = Observation.createNotStarted("pbars.render", registry)
                    .contextualName("render " + template)
                    .lowCardinalityKeyValue("template", template)
                    .lowCardinalityKeyValue("outcome", "UNKNOWN");
            observation.observeChecked(() -> {
                String outcome = "ERROR";
                try {
                    view.render(model, request, response);
                    outcome = "SUCCESS";
                } finally {
                    observation.lowCardinalityKeyValue("outcome", outcome);
                }
            });
        }

        @Override
        public String toString() {
            return view.toString();
        }
    }
}
