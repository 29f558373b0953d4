package dev.pbars.internal.values;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.Objects;
import java.util.RandomAccess;

/** Consecutive whole numbers that take no memory. */
public final class Range extends AbstractList<Number> implements RandomAccess {
    private final long first;
    private final int size;

    private Range(long first, int size) {
        this.first = first;
        this.size = size;
    }

    /** Both ends are included. More numbers than a list can have come as a lazy sequence. */
    public static Object of(long first, long last) {
        if (last < first) {
            return new Range(first, 0);
        }
        if (last - first >= 0 && last - first < Integer.MAX_VALUE) {
            return new Range(first, (int) (last - first + 1));
        }
        Iterator<Long> numbers =
                java.util.stream.LongStream.rangeClosed(first, last).iterator();
        return new LazySequence() {
            @Override
            protected Object produce() {
                return numbers.hasNext() ? Arithmetic.whole(numbers.next()) : END;
            }
        };
    }

    @Override
    public Number get(int index) {
        return Arithmetic.whole(first + Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }
}
