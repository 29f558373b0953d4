package dev.pbars.spring.internal.bytecode;

import dev.pbars.internal.values.JavaTypes;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.Type;

/** An application's class path. Classes are loaded and never initialized. */
public final class Classes {
    private final ClassLoader loader;
    private final Set<String> ownPackages;
    private final Subtypes subtypes;
    private final Map<String, Optional<Class<?>>> loaded = new ConcurrentHashMap<>();
    private final Map<Class<?>, Optional<ClassFile>> files = new ConcurrentHashMap<>();
    private final Map<Class<?>, Map<String, Method>> methods = new ConcurrentHashMap<>();

    /** The application is all that shares a domain, such as {@code com.acme}, with one of these packages. */
    public Classes(ClassLoader loader, Collection<String> packages) {
        this.loader = loader;
        this.ownPackages = packages.stream().map(Classes::domainOf).collect(Collectors.toSet());
        this.subtypes = new Subtypes(loader, ownPackages);
    }

    private static String domainOf(String name) {
        List<String> parts = List.of(name.split("\\.", -1));
        boolean shared = name.matches("(org\\.(springframework|apache|eclipse)|(io|com)\\.github)\\..*");
        return String.join(".", parts.subList(0, Math.min(parts.size(), shared ? 3 : 2)));
    }

    public boolean isOwn(Class<?> type) {
        return ownPackages.contains(type.getPackageName())
                || ownPackages.stream().anyMatch(own -> type.getName().startsWith(own + "."));
    }

    /** The subtypes in the application and in the type's own package, or else on the whole class path. */
    public List<Class<?>> subtypesOf(Class<?> type, boolean everywhere) {
        return subtypes.of(type, everywhere).stream()
                .<Class<?>>mapMulti((name, found) -> find(name).ifPresent(found))
                .filter(subtype -> !JavaTypes.isJdk(subtype))
                .toList();
    }

    /** The name of a class of the application that fills the flash map itself, or null. */
    public @Nullable String userOfFlashMap() {
        return subtypes.userOfFlashMap();
    }

    /** By its internal name, which for an array is its descriptor. */
    Optional<Class<?>> find(String name) {
        return loaded.computeIfAbsent(name, key -> {
            try {
                return Optional.of(Class.forName(key.replace('/', '.'), false, loader));
            } catch (ClassNotFoundException | LinkageError absent) {
                return Optional.empty();
            }
        });
    }

    /** Object stands for a class that is not there, and for a primitive. */
    Class<?> load(Type type) {
        return type.getSort() < Type.ARRAY ? Object.class : load(type.getInternalName());
    }

    Class<?> load(String name) {
        return find(name).orElse(Object.class);
    }

    /** Empty when the bytecode cannot be found or read. */
    public Optional<ClassFile> fileOf(Class<?> type) {
        return files.computeIfAbsent(type, key -> {
            try (InputStream bytes = key.getResourceAsStream("/" + Type.getInternalName(key) + ".class")) {
                return bytes == null ? Optional.empty() : Optional.of(new ClassFile(bytes.readAllBytes()));
            } catch (IOException | RuntimeException unreadable) {
                return Optional.empty();
            }
        });
    }

    @Nullable
    MethodCode codeOf(Method method) {
        return fileOf(method.getDeclaringClass())
                .map(file -> file.code(method.getName(), Type.getMethodDescriptor(method)))
                .orElse(null);
    }

    /** The method that a call on this class leads to. A class's beats an interface's. */
    @Nullable
    Method method(Class<?> owner, String name, String descriptor) {
        Method ofInterface = null;
        for (Class<?> type : JavaTypes.supertypes(owner)) {
            Method method = methods.computeIfAbsent(type, Classes::methodsOf).get(name + descriptor);
            if (method != null && !type.isInterface()) {
                return method;
            }
            if (method != null
                    && (ofInterface == null || ofInterface.getDeclaringClass().isAssignableFrom(type))) {
                ofInterface = method;
            }
        }
        return ofInterface;
    }

    private static Map<String, Method> methodsOf(Class<?> type) {
        Map<String, Method> declared = new HashMap<>();
        for (Method method : type.getDeclaredMethods()) {
            declared.put(method.getName() + Type.getMethodDescriptor(method), method);
        }
        return declared;
    }
}
