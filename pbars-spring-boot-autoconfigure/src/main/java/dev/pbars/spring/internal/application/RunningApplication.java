package dev.pbars.spring.internal.application;

import dev.pbars.Pipe;
import dev.pbars.internal.inferred.Application;
import dev.pbars.internal.inferred.LiteralUse;
import dev.pbars.internal.inferred.ViewModel;
import dev.pbars.internal.source.Fault;
import dev.pbars.spring.internal.bytecode.Classes;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/** The application as it is at one check. Whatever cannot be read is taken to be unknown, and stops nothing. */
public final class RunningApplication implements Application {
    private static final Log LOG = LogFactory.getLog(RunningApplication.class);
    private static final Set<String> CHECKED_PIPES = Set.of("message", "url", "asset", "field", "bind");

    private record Search(Class<?> type, boolean everywhere) {}

    private final @Nullable Site site;
    private final Supplier<Classes> classes;
    private final SingletonSupplier<MessageKeys> messages;
    private final SingletonSupplier<Map<String, ViewModel>> models;
    private final Map<Search, List<Class<?>>> subtypes = new HashMap<>();

    private RunningApplication(ApplicationContext context, @Nullable Site site, Supplier<Classes> classes) {
        this.site = site;
        this.classes = classes;
        this.messages = SingletonSupplier.of(() -> new MessageKeys(context));
        this.models = SingletonSupplier.of(() -> site == null ? Map.of() : orElse(site::models, Map.of()));
    }

    /** Gives a fresh one at each call. {@code sites} is null for an application without Spring MVC. */
    public static Supplier<RunningApplication> of(ApplicationContext context, @Nullable Supplier<Site> sites) {
        SingletonSupplier<Classes> withoutSite = SingletonSupplier.of(() -> classesOf(context, List.of()));
        return () -> {
            Site site = sites == null ? null : sites.get();
            return new RunningApplication(context, site, site == null ? withoutSite::obtain : site::classes);
        };
    }

    static Classes classesOf(ApplicationContext context, Collection<String> controllerPackages) {
        List<String> packages = new ArrayList<>(controllerPackages);
        if (AutoConfigurationPackages.has(context)) {
            packages.addAll(AutoConfigurationPackages.get(context));
        }
        ClassLoader loader =
                context.getClassLoader() == null ? ClassUtils.getDefaultClassLoader() : context.getClassLoader();
        return new Classes(Objects.requireNonNull(loader), packages);
    }

    private static <T> T orElse(Supplier<T> work, T unknown) {
        try {
            return work.get();
        } catch (RuntimeException | LinkageError e) {
            LOG.debug("Cannot tell what the application gives its templates", e);
            return unknown;
        }
    }

    /** By template, also for a view name that has none. */
    public Map<String, ViewModel> models() {
        return models.obtain();
    }

    /** The handlers whose view's name is computed, each with a pattern of the name. */
    public Map<String, Set<String>> computedViews() {
        return site == null ? Map.of() : orElse(site::computedViews, Map.of());
    }

    Map<String, Set<String>> routes() {
        return site == null ? Map.of() : orElse(site::routes, Map.of());
    }

    MessageKeys messages() {
        return messages.obtain();
    }

    @Override
    public @Nullable ViewModel modelOf(String template) {
        return models().get(template);
    }

    @Override
    public boolean mayGive(String name) {
        return site == null || orElse(() -> site.mayGive(name), true);
    }

    /** A plain class of the application has no subclass in a library. */
    @Override
    public List<Class<?>> subtypesOf(Class<?> type, boolean everywhere) {
        boolean isPlain = classes.get().isOwn(type) && !Modifier.isAbstract(type.getModifiers());
        return subtypes.computeIfAbsent(
                new Search(type, everywhere && !isPlain),
                search -> classes.get().subtypesOf(type, search.everywhere()));
    }

    @Override
    public boolean checksInputOf(String name, Pipe pipe) {
        return CHECKED_PIPES.contains(name.toLowerCase(Locale.ROOT))
                && pipe.getClass().getName().startsWith("dev.pbars.spring.internal.")
                && !pipe.getClass().getPackageName().endsWith(".beans");
    }

    @Override
    public List<Fault> check(LiteralUse use) {
        String pipe = use.pipe().toLowerCase(Locale.ROOT);
        return orElse(
                () -> switch (pipe) {
                    case "message" -> messages().check(use);
                    case "url", "asset" -> site == null ? List.<Fault>of() : site.checkUrl(use, pipe.equals("asset"));
                    default -> new FormCheck(this).check(use);
                },
                List.of());
    }

    @Override
    public List<Fault> handlerFaults() {
        return site == null ? List.of() : orElse(site::missingViews, List.of());
    }
}
