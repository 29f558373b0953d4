package dev.pbars.spring.internal.application;

import dev.pbars.PBarsCompiler;
import dev.pbars.internal.inferred.KnownText;
import dev.pbars.internal.inferred.LiteralUse;
import dev.pbars.internal.inferred.ViewModel;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.values.StaticType;
import dev.pbars.spring.internal.bytecode.Attributes;
import dev.pbars.spring.internal.bytecode.Classes;
import dev.pbars.spring.internal.inference.Handler;
import dev.pbars.spring.internal.inference.HandlerReader;
import dev.pbars.spring.internal.inference.Rendering;
import dev.pbars.spring.internal.inference.ViewModels;
import dev.pbars.spring.internal.pages.PageHandlerMapping;
import dev.pbars.spring.internal.tenants.TemplateFiles;
import dev.pbars.spring.internal.view.ViewNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationContext;
import org.springframework.util.function.SingletonSupplier;

/** Reads the handlers once, since their code cannot change. What depends on files is worked out for each check. */
public final class MvcSite {
    private static final Pattern VARIABLE = Pattern.compile("\\{([^}]+)}");

    private record Read(List<Rendering> renderings, Attributes flash, Attributes ofPages, Extensions extensions) {}

    private final ApplicationContext context;
    private final PBarsCompiler compiler;
    private final ViewNames names;
    private final List<String> ignoredUrls;
    private final SingletonSupplier<Mappings> mappings;
    private final SingletonSupplier<Classes> classes;
    private final SingletonSupplier<Read> read = SingletonSupplier.of(this::read);

    public MvcSite(ApplicationContext context, PBarsCompiler compiler, ViewNames names, List<String> ignoredUrls) {
        this.context = context;
        this.compiler = compiler;
        this.names = names;
        this.ignoredUrls = ignoredUrls;
        this.mappings = SingletonSupplier.of(() -> new Mappings(context));
        this.classes = SingletonSupplier.of(() -> RunningApplication.classesOf(context, packages()));
    }

    private Set<String> packages() {
        return mappings.obtain().handlers().stream()
                .filter(HandlerReader::mayRender)
                .map(handler -> handler.controller().getPackageName())
                .collect(Collectors.toSet());
    }

    private Read read() {
        Mappings mapped = mappings.obtain();
        HandlerReader reader = new HandlerReader(classes.obtain(), mapped.advice());
        List<Handler> handlers = mapped.handlers();
        Extensions extensions = new Extensions(context, mapped, classes.obtain(), reader);
        List<Rendering> renderings = new ArrayList<>(reader.read(handlers));
        renderings.addAll(mapped.viewControllers());
        Attributes ofPages = reader.beforeHandlersOf(PageHandlerMapping.CONTROLLER);
        String flashing = classes.obtain().userOfFlashMap();
        reader.flash().open(flashing == null ? null : flashing + " fills the flash map itself");
        reader.flash().open(mapped.isSlice() ? "this context is only a part of the application" : null);
        return new Read(renderings, reader.flash(), ofPages, extensions);
    }

    private ViewModels models() {
        Read known = read.obtain();
        List<Rendering> renderings = new ArrayList<>(known.renderings());
        mappings.obtain().pages().forEach((path, template) -> {
            String route = "the page route " + path;
            Attributes model = new Attributes().addAll(known.ofPages());
            VARIABLE.matcher(path)
                    .results()
                    .forEach(name -> model.add(name.group(1), StaticType.of(String.class), route));
            renderings.add(new Rendering(route, template, model, Rendering.Kind.DEFAULT));
        });
        return new ViewModels(
                renderings,
                known.flash(),
                known.extensions().attributes(),
                names::templateFor,
                SingletonSupplier.of(TemplateFiles.of(compiler).all()::names)::obtain);
    }

    /** For one check. */
    public Site now() {
        SingletonSupplier<ViewModels> models = SingletonSupplier.of(this::models);
        SingletonSupplier<Routes> routes =
                SingletonSupplier.of(() -> new Routes(context, mappings.obtain(), classes.obtain(), ignoredUrls));
        return new Site() {
            @Override
            public Classes classes() {
                return classes.obtain();
            }

            @Override
            public Map<String, ViewModel> models() {
                return models.obtain().byTemplate();
            }

            @Override
            public boolean mayGive(String name) {
                return models.obtain().mayGive(name);
            }

            @Override
            public Map<String, Set<String>> computedViews() {
                Map<String, Set<String>> views = new TreeMap<>();
                models.obtain().renderings().stream()
                        .filter(Rendering::isComputed)
                        .forEach(one -> views.computeIfAbsent(one.handler(), key -> new TreeSet<>())
                                .add(one.view().replace(KnownText.GAP, '*')));
                return views;
            }

            @Override
            public List<Fault> missingViews() {
                return read.obtain().extensions().renamesViews()
                        ? List.of()
                        : new UnresolvedViews(context, compiler, names, routes::obtain)
                                .among(models.obtain().renderings());
            }

            @Override
            public Map<String, Set<String>> routes() {
                return routes.obtain().patterns();
            }

            @Override
            public List<Fault> checkUrl(LiteralUse use, boolean isAsset) {
                return routes.obtain().check(use, isAsset);
            }
        };
    }
}
