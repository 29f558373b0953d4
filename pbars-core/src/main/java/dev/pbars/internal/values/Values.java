package dev.pbars.internal.values;

import dev.pbars.Html;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rules for values that need the state of a render: truth, sequences that can be read only once, and the budget. */
public final class Values implements AutoCloseable {
    private final Models models;
    private Budget budget;
    private @Nullable OpenSequences open;
    private @Nullable AdaptedValues adapted;

    public Values(Models models, Budget budget) {
        this.models = models;
        this.budget = budget;
    }

    public Models models() {
        return models;
    }

    public Budget budget() {
        return budget;
    }

    public void use(Budget other) {
        budget = other;
    }

    /** What an Optional holds; any other value as it is. */
    public static @Nullable Object unwrap(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.isPresent() ? unwrapInner(optional.get()) : null;
        } else if (value instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        } else if (value instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        } else if (value instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        return value;
    }

    /** Keeps the recursion out of {@link #unwrap}, so that the JIT inlines that. */
    private static @Nullable Object unwrapInner(Object value) {
        return unwrap(value);
    }

    /** What the value's adapter shows it as, which has no adapter itself; most values have none, and stay. */
    public @Nullable Object adapt(@Nullable Object value) {
        if (value == null
                || value instanceof String
                || value instanceof Integer
                || !models.isAdapted(value.getClass())) {
            return value;
        }
        if (adapted == null) {
            adapted = new AdaptedValues(models);
        }
        return adapted.of(value, budget);
    }

    /** Takes the item that an iterator has just given. */
    public @Nullable Object item(@Nullable Object given) {
        Object item = unwrap(given);
        if (adapted != null && item != null) {
            adapted.forget(item);
        }
        return item;
    }

    /** The value with a body or section rendered. */
    public static @Nullable Object captured(@Nullable Object value) {
        // Finding that an object lacks an interface is slow, and most values are text.
        return !(value instanceof String) && value instanceof Unrendered body ? body.capture() : value;
    }

    public static String typeOf(@Nullable Object value) {
        if (value == null) {
            return "null";
        }
        return JavaTypes.familiarName(
                value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass());
    }

    public boolean isTrue(@Nullable Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        }
        return value != null && (value instanceof String text ? !text.isEmpty() : isOtherTrue(value));
    }

    private boolean isOtherTrue(Object value) {
        if (models.isAdapted(value.getClass())) {
            return isTrue(adapt(value));
        } else if (value instanceof Number number) {
            return !Arithmetic.isZero(number);
        } else if (value instanceof Collection<?> collection) {
            return !collection.isEmpty();
        } else if (value instanceof Map<?, ?> map) {
            return !map.isEmpty();
        } else if (value instanceof Unrendered body) {
            return !body.isBlank();
        } else if (value instanceof CharSequence text) {
            return !text.isEmpty();
        } else if (value instanceof Html) {
            return !value.toString().isEmpty();
        } else if (value.getClass().isArray()) {
            return Array.getLength(value) > 0;
        }
        return !isSequence(value) || open().hasItems(value);
    }

    /** Whether a value that has been adapted has items, a map aside. */
    public boolean isSequence(Object value) {
        return models.kindOf(value.getClass()) == ValueKind.SEQUENCE;
    }

    /** The items as the sequence has them, or a map's values; {@code user} is named if the value has none. */
    public Iterator<?> rawItems(@Nullable Object given, String user) {
        Object value = adapt(given);
        if (value == null) {
            return Collections.emptyIterator();
        } else if (value instanceof Collection<?> collection) {
            return collection.iterator();
        } else if (value instanceof Map<?, ?> map) {
            return map.values().iterator();
        } else if (value instanceof Object[] array) {
            return Arrays.asList(array).iterator();
        } else if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .iterator();
        } else if (value instanceof LazySequence lazy) {
            return lazy;
        } else if (value instanceof Iterable<?> || isSequence(value)) {
            return open().read(value);
        }
        throw notASequence(user, typeOf(value), value instanceof CharSequence);
    }

    public static Fault notASequence(String user, String type, boolean text) {
        return new Fault(
                Code.TYPE_MISMATCH,
                user + " needs a list, array, map or stream, but got " + type
                        + (text ? ". Text has .length, and Split makes a list of it" : ""));
    }

    /** The items, unwrapped; each costs a step. */
    public Iterable<@Nullable Object> items(@Nullable Object value, String user) {
        Iterator<?> raw = rawItems(value, user);
        return () -> new Iterator<>() {
            @Override
            public boolean hasNext() {
                return raw.hasNext();
            }

            @Override
            public @Nullable Object next() {
                budget.step();
                return item(raw.next());
            }
        };
    }

    /** The items in a new list. */
    public List<@Nullable Object> list(@Nullable Object given, String user) {
        Object value = adapt(given);
        if (value instanceof Collection<?> collection) {
            budget.checkItems(collection.size());
        }
        List<@Nullable Object> list = new ArrayList<>();
        for (Object item : items(value, user)) {
            budget.checkItems(list.size() + 1L);
            list.add(item);
        }
        return list;
    }

    /** Pays for comparing or hashing a value. Lists that share lists can be far larger than what was built. */
    public void weigh(@Nullable Object given) {
        if (!budget.isMetered()) {
            return;
        }
        // The nodes of a JSON tree compare all that they hold.
        Object value = given != null && models.builtInAdapterOf(given.getClass()) != null ? adapt(given) : given;
        budget.payForReading(value);
        if (value instanceof Map<?, ?> map) {
            weigh(map.keySet());
            weigh(map.values());
        } else if (value instanceof Collection<?> collection) {
            for (Object item : items(collection, "")) {
                weigh(item);
            }
        }
    }

    private OpenSequences open() {
        if (open == null) {
            open = new OpenSequences();
        }
        return open;
    }

    /** Closes the streams that the render began to read. */
    @Override
    public void close() {
        if (open != null) {
            open.close();
        }
    }
}
