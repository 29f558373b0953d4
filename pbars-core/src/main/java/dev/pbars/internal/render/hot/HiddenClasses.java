package dev.pbars.internal.render.hot;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Defines hidden copies of the {@code Hot} classes. Each copy has its own constants and its own profile, so the JIT
 * compiles it as it would code that was generated for one tag. A copy is unloaded with its plan.
 */
final class HiddenClasses {
    /** Bounds the metaspace that one compiler's templates can take, to about 12 MB. */
    private static final int MOST_ALIVE = 1000;

    /** No more copies can be made, or none at all, as in a native image. */
    static final class Unavailable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unavailable(@Nullable Throwable cause) {
            super(cause);
        }
    }

    private final Map<Class<?>, byte[]> classFiles = new ConcurrentHashMap<>();
    private final Map<Class<?>, Boolean> alive = Collections.synchronizedMap(new WeakHashMap<>());

    /** An instance of a new copy, whose static fields read {@code data}. */
    Object of(Class<?> original, Object data) {
        if (alive.size() >= MOST_ALIVE) {
            throw new Unavailable(null);
        }
        try {
            byte[] classFile = classFiles.computeIfAbsent(original, HiddenClasses::read);
            Class<?> copy = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(classFile, data, true)
                    .lookupClass();
            alive.put(copy, true);
            return copy.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            throw new Unavailable(e);
        }
    }

    int count() {
        return alive.size();
    }

    private static byte[] read(Class<?> original) {
        try (InputStream in = original.getResourceAsStream(original.getSimpleName() + ".class")) {
            return Objects.requireNonNull(in).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a copy was given. */
    static <T> T data(MethodHandles.Lookup copy, Class<T> type) {
        try {
            return MethodHandles.classData(copy, "_", type);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
