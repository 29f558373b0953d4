package dev.pbars;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much a template may ask for. Going past a limit is an error that {@code #try} does not catch. Immutable.
 * {@link Long#MAX_VALUE} stands for no limit, as does a time of a hundred years or more.
 *
 * <pre>{@code
 * var limits = Limits.sandbox().withTime(Duration.ofMillis(500));
 * var options = CompilerOptions.builder().sandbox().limits(limits).build();
 * }</pre>
 */
public final class Limits {
    private static final long MEBI = 1024 * 1024;
    private static final Limits DEFAULTS = new Limits(
            16 * MEBI, 128, 256, 64 * MEBI, Long.MAX_VALUE, Long.MAX_VALUE, Duration.ofSeconds(Long.MAX_VALUE));
    private static final Limits SANDBOX =
            new Limits(MEBI / 4, 64, 32, MEBI, 4 * MEBI, 1_000_000, Duration.ofSeconds(2));

    private final long sourceSize;
    private final int nesting;
    private final int callDepth;
    private final long valueSize;
    private final long outputSize;
    private final long steps;
    private final Duration time;

    private Limits(
            long sourceSize, int nesting, int callDepth, long valueSize, long outputSize, long steps, Duration time) {
        this.sourceSize = positive("sourceSize", sourceSize);
        this.nesting = (int) positive("nesting", nesting);
        this.callDepth = (int) positive("callDepth", callDepth);
        this.valueSize = positive("valueSize", valueSize);
        this.outputSize = positive("outputSize", outputSize);
        this.steps = positive("steps", steps);
        if (time.isNegative() || time.isZero()) {
            throw new IllegalArgumentException("the limit time must be above zero, but is " + time);
        }
        this.time = time;
    }

    private static long positive(String name, long value) {
        if (value < 1) {
            throw new IllegalArgumentException("the limit " + name + " must be at least 1, but is " + value);
        }
        return value;
    }

    /** The limits for the application's own templates: none on output, steps or time. */
    public static Limits defaults() {
        return DEFAULTS;
    }

    /** The limits for templates that the application's customers write. */
    public static Limits sandbox() {
        return SANDBOX;
    }

    /** The size of one template's source, in bytes of UTF-8. */
    public long sourceSize() {
        return sourceSize;
    }

    /** How deep blocks may nest, and the parts of an expression. */
    public int nesting() {
        return nesting;
    }

    /** How deep templates may call each other. */
    public int callDepth() {
        return callDepth;
    }

    /** The size of one value that a pipe or operator builds, in characters or items. */
    public long valueSize() {
        return valueSize;
    }

    /** The size of one render's output, in bytes. */
    public long outputSize() {
        return outputSize;
    }

    /** The steps of one render: loop turns, pipe items, calls, and work on large values by their size. */
    public long steps() {
        return steps;
    }

    /** The time of one render. It is looked at on each step, so it cannot stop the application's own code. */
    public Duration time() {
        return time;
    }

    /** A copy with another {@link #sourceSize()}. */
    public Limits withSourceSize(long bytes) {
        return new Limits(bytes, nesting, callDepth, valueSize, outputSize, steps, time);
    }

    /** A copy with another {@link #nesting()}. */
    public Limits withNesting(int levels) {
        return new Limits(sourceSize, levels, callDepth, valueSize, outputSize, steps, time);
    }

    /** A copy with another {@link #callDepth()}. */
    public Limits withCallDepth(int calls) {
        return new Limits(sourceSize, nesting, calls, valueSize, outputSize, steps, time);
    }

    /** A copy with another {@link #valueSize()}. */
    public Limits withValueSize(long size) {
        return new Limits(sourceSize, nesting, callDepth, size, outputSize, steps, time);
    }

    /** A copy with another {@link #outputSize()}. */
    public Limits withOutputSize(long bytes) {
        return new Limits(sourceSize, nesting, callDepth, valueSize, bytes, steps, time);
    }

    /** A copy with other {@link #steps()}. */
    public Limits withSteps(long count) {
        return new Limits(sourceSize, nesting, callDepth, valueSize, outputSize, count, time);
    }

    /** A copy with another {@link #time()}. */
    public Limits withTime(Duration duration) {
        return new Limits(sourceSize, nesting, callDepth, valueSize, outputSize, steps, duration);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Limits limits && values().equals(limits.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "Limits[sourceSize=%s, nesting=%s, callDepth=%s, valueSize=%s, outputSize=%s, steps=%s, time=%s]"
                .formatted(values().toArray());
    }

    private List<Object> values() {
        return List.of(sourceSize, nesting, callDepth, valueSize, outputSize, steps, time);
    }
}
