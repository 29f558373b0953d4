package dev.pbars.internal.values;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Enumeration;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/** The streams, iterators and plain iterables that a render has touched, so that testing one does not use it up. */
final class OpenSequences {
    /** A getter may give a new stream on each of a million turns; only the recent ones can come up again. */
    private static final int REMEMBERED = 1024;

    /** The items of one sequence. A stream is closed after its last. */
    private static final class Items implements Iterator<@Nullable Object> {
        final Object sequence;
        final Iterator<?> iterator;
        final boolean hadItems;
        boolean handedOut;

        Items(Object sequence) {
            this.sequence = sequence;
            this.iterator = start(sequence);
            this.hadItems = iterator.hasNext();
        }

        @Override
        public boolean hasNext() {
            boolean more = iterator.hasNext();
            if (!more) {
                close();
            }
            return more;
        }

        @Override
        public @Nullable Object next() {
            return iterator.next();
        }

        void close() {
            if (sequence instanceof BaseStream<?, ?> stream) {
                stream.close();
            }
        }
    }

    private final IdentityHashMap<Object, Items> known = new IdentityHashMap<>();
    private final Deque<Items> oldestFirst = new ArrayDeque<>();

    boolean hasItems(Object sequence) {
        return items(sequence).hadItems;
    }

    Iterator<?> read(Object sequence) {
        Items items = items(sequence);
        if (!items.handedOut || !items.hadItems) {
            items.handedOut = true;
            return items.hadItems ? items : Collections.emptyIterator();
        }
        if (sequence instanceof Iterable<?> iterable) {
            return iterable.iterator();
        }
        throw readAlready();
    }

    private Items items(Object sequence) {
        Items items = known.get(sequence);
        if (items == null) {
            items = new Items(sequence);
            known.put(sequence, items);
            oldestFirst.add(items);
            if (oldestFirst.size() > REMEMBERED) {
                known.remove(oldestFirst.remove().sequence);
            }
        }
        return items;
    }

    private static Iterator<?> start(Object sequence) {
        if (sequence instanceof Iterable<?> iterable) {
            return iterable.iterator();
        } else if (sequence instanceof BaseStream<?, ?> stream) {
            try {
                return stream.iterator();
            } catch (IllegalStateException e) {
                throw readAlready();
            }
        }
        return sequence instanceof Enumeration<?> enumeration ? enumeration.asIterator() : (Iterator<?>) sequence;
    }

    private static Fault readAlready() {
        return new Fault(
                Code.INVALID_VALUE,
                "this stream or iterator was read already, and can be read only once. Give the template a list");
    }

    /** Closes them all, even if one fails to. */
    void close() {
        Exception failure = null;
        for (Items items : oldestFirst) {
            try {
                items.close();
            } catch (Exception e) {
                failure = failure != null ? failure : e;
            }
        }
        if (failure != null) {
            throw Fault.thrownBy("closing a stream", failure);
        }
    }
}
