package dev.pbars.internal.values;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The shapes of the classes that one compiler has met. It is not static, so it holds no class past its compiler. */
public final class Shapes {
    private final Map<Class<?>, Shape> known = new ConcurrentHashMap<>();

    public Shape of(Class<?> type) {
        Shape shape = known.get(type);
        if (shape == null) {
            shape = new Shape(type);
            known.put(type, shape);
        }
        return shape;
    }
}
