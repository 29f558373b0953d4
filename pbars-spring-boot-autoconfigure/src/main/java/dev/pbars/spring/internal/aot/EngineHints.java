package dev.pbars.spring.internal.aot;

import dev.pbars.internal.pipes.MethodPipe;
import dev.pbars.internal.pipes.builtin.BuiltInPipes;
import dev.pbars.internal.values.Models;
import dev.pbars.internal.values.Sizes;
import java.lang.reflect.Method;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;

/** What a native image must keep of PBars in any application. */
final class EngineHints implements RuntimeHintsRegistrar {
    /** What the starter hands to templates. Those of Spring MVC are named, since it may be absent. */
    private static final List<String> MODELS = List.of(
            "forms.FormField",
            "forms.FormField$Option",
            "view.Navigation$Link",
            "view.RequestSummary",
            "view.Visitors$Csrf",
            "view.Visitors$User");

    /** Values whose getters templates read, or whose factories make a pipe's argument, and which no application thinks to register. */
    private static final List<Class<?>> VALUES = List.of(
            String.class,
            Enum.class,
            Map.Entry.class,
            Locale.class,
            Currency.class,
            URI.class,
            UUID.class,
            Duration.class,
            Instant.class,
            LocalDate.class,
            LocalTime.class,
            LocalDateTime.class,
            OffsetDateTime.class,
            ZonedDateTime.class,
            YearMonth.class);

    /** Spring 7 has renamed it, and keeps the old name only as deprecated. */
    private static final MemberCategory PUBLIC_FIELDS = Stream.of(MemberCategory.values())
            .filter(category -> category.name().equals("ACCESS_PUBLIC_FIELDS"))
            .findFirst()
            .orElseGet(() -> MemberCategory.valueOf("PUBLIC_FIELDS"));

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        hints.resources()
                .registerPattern("templates/**")
                .registerPattern("dev/pbars/spring/components/*")
                .registerPattern("org/commonmark/internal/util/entities.txt");
        Stream.concat(MethodPipe.methodsOf(BuiltInPipes.all()).stream(), Stream.of(Sizes.class.getDeclaredMethods()))
                .forEach(method -> registerPipeMethod(hints, method));
        VALUES.forEach(type -> hints.reflection().registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS));
        for (String type : Models.libraryTypes()) {
            hints.reflection()
                    .registerTypeIfPresent(
                            loader,
                            type,
                            hint -> hint.withMembers(MemberCategory.INVOKE_PUBLIC_METHODS, PUBLIC_FIELDS));
        }
        // The view throws it, to have Tomcat reset an HTTP/2 stream.
        hints.reflection()
                .registerTypeIfPresent(
                        loader, "org.apache.coyote.CloseNowException", MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS);
        for (String model : MODELS) {
            hints.reflection()
                    .registerTypeIfPresent(
                            loader, "dev.pbars.spring.internal." + model, MemberCategory.INVOKE_PUBLIC_METHODS);
        }
    }

    /** The engine lists the methods of the class, and looks for a static factory on the type of each argument. */
    static void registerPipeMethod(RuntimeHints hints, Method method) {
        hints.reflection()
                .registerType(
                        method.getDeclaringClass(),
                        MemberCategory.INVOKE_DECLARED_METHODS,
                        MemberCategory.INVOKE_PUBLIC_METHODS);
        for (Class<?> parameter : method.getParameterTypes()) {
            Class<?> type = parameter.isArray() ? parameter.getComponentType() : parameter;
            if (!type.isPrimitive()) {
                hints.reflection().registerType(type, MemberCategory.INVOKE_PUBLIC_METHODS);
            }
        }
    }
}
