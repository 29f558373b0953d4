package dev.pbars.spring.api;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.pbars.PBarsCompiler;
import dev.pbars.internal.access.Hooks;
import dev.pbars.spring.PBarsAutoConfiguration;
import java.io.IOException;
import java.lang.annotation.Target;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** What users can depend on, one fact a line, so that a compatible change only adds lines. */
final class PublicApi {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Path METADATA = Path.of("target/classes/META-INF/spring-configuration-metadata.json");
    private static final Pattern INTERNAL_TYPE = Pattern.compile("dev\\.pbars\\.spring\\.internal\\.[\\w.$]+");
    private static final Pattern WELL_KNOWN_PACKAGE =
            Pattern.compile("\\b(java(\\.[a-z]+)+|org\\.jspecify\\.annotations|dev\\.pbars(\\.spring)?)\\.(?=[A-Z])");
    private static final int PROMISED_MODIFIERS =
            Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    private PublicApi() {}

    static SortedSet<String> lines() throws IOException {
        SortedSet<String> lines = new TreeSet<>();
        for (String name : List.of("dev.pbars", "dev.pbars.spring")) {
            for (Class<?> type : typesOf(name)) {
                factsOf(type).forEach(fact -> lines.add(type.getName() + ": " + shortened(fact)));
            }
        }
        for (JsonNode property : JSON.readTree(Files.readString(METADATA)).get("properties")) {
            String name = property.get("name").asString();
            factsOf(property).forEach(fact -> lines.add("property " + name + ": " + shortened(fact)));
        }
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(PBarsAutoConfiguration.class))
                .run(context -> Hooks.of(context.getBean(PBarsCompiler.class))
                        .pipes()
                        .keySet()
                        .forEach(pipe -> lines.add("pipe " + pipe)));
        return lines;
    }

    static List<Class<?>> typesOf(String packageName) {
        return new ClassFileImporter()
                        .withImportOption(
                                location -> !location.contains("/internal/") && !location.contains("/test-classes/"))
                        .importPackages(packageName)
                        .stream()
                        .filter(type -> type.getPackageName().equals(packageName))
                        .<Class<?>>map(type -> type.reflect())
                        .filter(PublicApi::isVisible)
                        .toList();
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static List<String> factsOf(Class<?> type) {
        List<String> facts = new ArrayList<>();
        String kind = type.isAnnotation()
                ? "@interface"
                : type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class";
        facts.add(modifiers(type.getModifiers())
                + (type.isSealed() ? "sealed " : "")
                + variables(type.getTypeParameters())
                + kind);
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(supertype -> supertype != Object.class)
                .forEach(supertype -> facts.add("is a " + supertype.getTypeName()));
        if (type.isAnnotationPresent(Target.class)) {
            Arrays.stream(type.getAnnotation(Target.class).value()).forEach(target -> facts.add("annotates " + target));
        }
        Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !(member instanceof Method method && ReflectionUtils.isObjectMethod(method)))
                .forEach(member -> facts.add(modifiers(member.getModifiers()) + signature(member)));
        return facts;
    }

    private static String signature(Member member) {
        if (member instanceof Field field) {
            return field.getAnnotatedType() + " " + field.getName();
        }
        Executable code = (Executable) member;
        String name = code instanceof Method ? code.getAnnotatedReturnType() + " " + code.getName() : "new";
        String parameters = joined(code.getAnnotatedParameterTypes(), ", ");
        Object fallback = code instanceof Method method ? method.getDefaultValue() : null;
        return variables(code.getTypeParameters())
                + name
                + "(" + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (code.getExceptionTypes().length == 0
                        ? ""
                        : " throws " + joined(code.getAnnotatedExceptionTypes(), ", "))
                + (fallback == null ? "" : " default " + literal(fallback));
    }

    private static String literal(Object value) {
        return value instanceof String text ? JSON.writeValueAsString(text) : ObjectUtils.nullSafeToString(value);
    }

    private static String modifiers(int modifiers) {
        return Modifier.toString(modifiers & PROMISED_MODIFIERS) + " ";
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Arrays.stream(variables)
                        .map(variable -> variable + " extends " + joined(variable.getAnnotatedBounds(), " & "))
                        .collect(joining(", ", "<", "> "));
    }

    private static String joined(AnnotatedType[] types, String separator) {
        return Arrays.stream(types).map(Object::toString).collect(joining(separator));
    }

    /** Where a property binds to an internal type, the promise is its values or keys, and not its name. */
    private static List<String> factsOf(JsonNode property) {
        List<String> facts = new ArrayList<>();
        Matcher internal = INTERNAL_TYPE.matcher(property.get("type").asString());
        if (internal.find()) {
            Class<?> type = ClassUtils.resolveClassName(internal.group(), null);
            if (type.isEnum()) {
                Arrays.stream(type.getEnumConstants())
                        .forEach(value -> facts.add("takes " + value.toString().toLowerCase(Locale.ROOT)));
            } else {
                Arrays.stream(type.getRecordComponents()).forEach(key -> facts.add("has the key " + key.getName()));
            }
        }
        facts.add(internal.replaceAll("...")
                + (property.has("defaultValue") ? " = " + property.get("defaultValue") : ""));
        return facts;
    }

    private static String shortened(String fact) {
        return WELL_KNOWN_PACKAGE.matcher(fact).replaceAll("").replace("@Nullable()", "@Nullable");
    }
}
