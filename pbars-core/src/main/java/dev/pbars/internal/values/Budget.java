package dev.pbars.internal.values;

import dev.pbars.Html;
import dev.pbars.Limits;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Fault;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a template may do during one render: what is left of its limits, and in the sandbox what it may read. */
public final class Budget {
    /** Building text costs steps too, or many values that are each allowed could fill the heap between them. */
    private static final int CHARACTERS_A_STEP = 32;

    private static final int CHARACTERS_READ_A_STEP = 1024;
    private static final int SQUARED_DIGITS_A_STEP = 512;

    /** A smaller result is paid for by the step that keeps it. */
    private static final int SMALLEST_RESULT_PAID = 2 * CHARACTERS_A_STEP;

    private static final long CENTURY_IN_SECONDS = 100L * 365 * 24 * 3600;

    private static final int QUICK_NANOS = 50_000;
    private static final int STEPS_BETWEEN_READINGS = 32;

    private final Limits limits;
    private final @Nullable ReadableTypes readable;
    private final boolean timed;
    private final boolean metered;
    private long steps;
    private long nanos;
    private long bytes;
    private long lastReading;
    private long stepsUntilClock;
    private int depth;
    private @Nullable Set<Object> paidResults;

    /** {@code readable} is null outside the sandbox. */
    public Budget(Limits limits, @Nullable ReadableTypes readable) {
        this.limits = limits;
        this.readable = readable;
        this.timed = limits.time().toSeconds() < CENTURY_IN_SECONDS;
        this.metered = timed || limits.steps() != Long.MAX_VALUE || readable != null;
    }

    public boolean isSandbox() {
        return readable != null;
    }

    public @Nullable ReadableTypes readable() {
        return readable;
    }

    /** Refuses, in the sandbox, a value that is no map, record or type that it may read. */
    public void requireReadable(Object value) {
        Class<?> type = value.getClass();
        if (readable != null && !(value instanceof Map<?, ?>) && !type.isRecord() && !readable.allowsWhole(type)) {
            throw ReadableTypes.refusal(type);
        }
    }

    /** Whether steps or time are limited, or this is the sandbox. */
    public boolean isMetered() {
        return metered;
    }

    /** Starts to count time and output. While it counts, each field holds the reading at which none had been used. */
    public void resume(Output out) {
        flip(out);
        long size = limits.outputSize();
        out.limit(size > Long.MAX_VALUE - bytes ? Long.MAX_VALUE : bytes + size, size);
    }

    /** Stops counting, while a template with another budget runs. */
    public void pause(Output out) {
        flip(out);
    }

    private void flip(Output out) {
        nanos = timed ? System.nanoTime() - nanos : 0;
        bytes = out.size() - bytes;
    }

    public void step() {
        if (metered) {
            spend(1);
        }
    }

    /** Work that is no step, such as an operator, and yet takes time. */
    public void watchTime() {
        if (timed) {
            spend(0);
        }
    }

    /** Before the application's code, which may take any time. */
    public void checkTime() {
        stepsUntilClock = 0;
        watchTime();
    }

    public void spend(long count) {
        steps += count;
        if (steps > limits.steps()) {
            throw Fault.limit("the render takes more than " + limits.steps() + " steps", "steps");
        }
        stepsUntilClock -= Math.max(1, count);
        if (timed && stepsUntilClock <= 0) {
            readClock();
        }
    }

    /** Reading the clock takes longer than most steps, so it is done less often for as long as they are quick. */
    private void readClock() {
        long used = System.nanoTime() - nanos;
        if (used > limits.time().toNanos()) {
            throw Fault.limit("the render's time is over " + limits.time().toMillis() + " ms", "time");
        }
        stepsUntilClock = used - lastReading < QUICK_NANOS && lastReading > 0 ? STEPS_BETWEEN_READINGS : 1;
        lastReading = used;
    }

    /** Is called before text of this length is built. */
    public void allowText(long characters) {
        checkText(characters);
        payForText(characters);
    }

    public void payForText(long characters) {
        if (metered) {
            spend(characters / CHARACTERS_A_STEP);
        }
    }

    /**
     * Is called before work that goes over text or a number once and keeps nothing, such as a search or a comparison.
     * A sequence pays for each item as that is read.
     */
    public void payForReading(@Nullable Object value) {
        if (!metered) {
            return;
        }
        if (value instanceof Number) {
            // Dividing and printing take quadratic time.
            long digits = Math.min(Footprint.of(value), Integer.MAX_VALUE);
            spend(digits * digits / SQUARED_DIGITS_A_STEP);
        } else {
            spend(
                    value instanceof CharSequence || value instanceof Html
                            ? Footprint.of(value) / CHARACTERS_READ_A_STEP
                            : 0);
        }
    }

    /**
     * Pays for what a getter or a pipe gave, less the steps that it {@code paid} itself. Nobody can tell whether it was
     * built just now or has long been in the model, so each object is paid for once.
     */
    public void payForResult(@Nullable Object result, long paid) {
        long size = metered && result != null ? Footprint.of(result) : 0;
        if (size >= SMALLEST_RESULT_PAID && size / CHARACTERS_A_STEP > paid && isNew(result)) {
            spend(size / CHARACTERS_A_STEP - paid);
        }
    }

    private boolean isNew(@Nullable Object result) {
        if (limits.steps() == Long.MAX_VALUE) {
            // Nothing would bound the set.
            return true;
        }
        if (paidResults == null) {
            paidResults = Collections.newSetFromMap(new IdentityHashMap<>());
        }
        return paidResults.add(result);
    }

    /** The steps so far. */
    public long spent() {
        return steps;
    }

    /** Is called as text grows; {@link #allowText} pays for it at the end. */
    public void checkText(long characters) {
        if (characters > limits.valueSize()) {
            throw Fault.limit("the value would have more than " + limits.valueSize() + " characters", "valueSize");
        }
    }

    public void checkItems(long items) {
        if (items > limits.valueSize()) {
            throw Fault.limit("the value would have more than " + limits.valueSize() + " items", "valueSize");
        }
    }

    public void enterCall() {
        step();
        if (depth == limits.callDepth()) {
            throw Fault.limit(
                    "templates call each other more than " + depth + " deep. Does one call itself with no end?",
                    "callDepth");
        }
        depth++;
    }

    public void leaveCall() {
        depth--;
    }
}
