package dev.pbars.internal.check;

import dev.pbars.internal.inferred.Application;
import dev.pbars.internal.inferred.KnownText;
import dev.pbars.internal.inferred.ViewModel;
import dev.pbars.internal.load.Header;
import dev.pbars.internal.load.Template;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.values.StaticType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The state of a page's second check, which goes by what the application gives it rather than by what it declares. */
final class Inference {
    /** The type of a view's model as a scope. Its entries are the {@link ViewModel}'s attributes. */
    private interface Attributes extends Map<String, Object> {}

    static final StaticType MODEL = StaticType.of(Attributes.class);

    private final Application application;
    private final Template page;
    private final Consumer<Fault> problems;
    private final @Nullable ViewModel view;
    private final Map<String, KnownText> header = new HashMap<>();

    /** The method that each type met so far was reached from. */
    private final Map<StaticType, String> origins = new HashMap<>();

    private int conditions;
    private int attempts;

    Inference(Application application, Template page, Consumer<Fault> problems) {
        this.application = application;
        this.page = page;
        this.problems = problems;
        this.view = application.modelOf(page.name());
        addHeaderOf(page);
    }

    Application application() {
        return application;
    }

    @Nullable
    ViewModel view() {
        return view;
    }

    boolean isPage(Template template) {
        return template.name().equals(page.name());
    }

    /** Whether a handler renders more than fragments of the page. */
    boolean rendersBody() {
        return view == null || view.asPage() || view.parts().contains(ViewModel.BODY);
    }

    boolean rendersLayouts() {
        return view == null || view.asPage();
    }

    boolean rendersAlone(Template template, String fragment) {
        return view != null && isPage(template) && view.parts().contains(fragment);
    }

    /** An earlier header's values beat a later one's. */
    void addHeaderOf(Template template) {
        Header added = template.header();
        added.places().forEach((key, place) -> {
            // An empty text stands for a value of another kind, which hides a layout's all the same.
            header.putIfAbsent(key, new KnownText(added.values().get(key) instanceof String text ? text : "", place));
        });
    }

    List<KnownText> headerText(String name) {
        KnownText text = new Identifier(name).find(header::get, null);
        return text == null || text.text().isEmpty() ? List.of() : List.of(text);
    }

    ViewModel.@Nullable Attribute attribute(String name) {
        return view == null ? null : new Identifier(name).find(view.attributes()::get, null);
    }

    void noteOrigin(StaticType type, @Nullable String origin) {
        if (origin != null) {
            origins.put(type, origin);
            origins.put(type.item(), origin);
        }
    }

    @Nullable
    String originOf(StaticType type) {
        return origins.get(type);
    }

    /** Reports a mistake that stands whether or not its branch runs with this model. */
    void reportAlways(Fault fault) {
        problems.accept(fault);
    }

    void enterCondition(int step) {
        conditions += step;
    }

    void enterAttempt(int step) {
        attempts += step;
    }

    boolean isConditional() {
        return conditions > 0;
    }

    /** Whether a {@code #try} is there to catch what fails. */
    boolean isAttempt() {
        return attempts > 0;
    }

    /** Ends a description with the method that it rests on. */
    static Fault withOrigin(Fault fault, String sentence) {
        String description = fault.description();
        return fault.reworded(
                description + (description.endsWith(".") || description.endsWith("?") ? " " : ". ") + sentence);
    }
}
