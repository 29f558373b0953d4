package dev.pbars.internal.render.op;

import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Render;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Node;
import dev.pbars.internal.values.Budget;
import dev.pbars.internal.values.ObjectText;
import dev.pbars.internal.values.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code #each}, {@code #with} and Mustache's section; {@code aliasSlot} is -1 when there is no alias. */
public record ScopedBlock(Span span, Node.Entry entry, Eval value, int aliasSlot, Op body, Op otherwise) implements Op {
    private static final Class<?> LONG_LIST = List.of().getClass();
    private static final Class<?> SHORT_LIST = List.of(0).getClass();

    private static final ClassValue<Boolean> IS_LAMBDA = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return type.isHidden() || isFunction(type);
        }
    };

    /** JMustache's interface is told by its name, since that library is not needed here. */
    private static boolean isFunction(@Nullable Class<?> type) {
        return type != null
                && (type == Function.class
                        || type == Supplier.class
                        || type.getName().endsWith("Mustache$Lambda")
                        || isFunction(type.getSuperclass())
                        || Arrays.stream(type.getInterfaces()).anyMatch(ScopedBlock::isFunction));
    }

    @Override
    public void run(Scope scope) {
        Object found = value.eval(scope);
        boolean ran;
        try {
            ran = found != null && enter(found, scope);
        } catch (Exception e) {
            throw Render.placed(e, span, "reading the items of " + Values.typeOf(found));
        }
        if (!ran) {
            otherwise.run(scope);
        }
    }

    private boolean enter(Object given, Scope scope) {
        Object found = isPlainList(given.getClass()) ? given : scope.values().adapt(given);
        if (found == null) {
            return false;
        }
        if (entry == Node.Entry.EACH
                || (entry == Node.Entry.SECTION && scope.values().isSequence(found))) {
            return loop(found, scope);
        }
        if (entry == Node.Entry.SECTION) {
            if (!(found instanceof Boolean) && IS_LAMBDA.get(found.getClass())) {
                throw ObjectText.lambda();
            }
            if (!scope.values().isTrue(found)) {
                return false;
            }
            if (found instanceof Boolean) {
                // True is only a test, so the value stays. It is still a level for ../ to step out of.
                if (aliasSlot >= 0) {
                    aliased(scope.with(given));
                }
                body.run(new Scope(scope.frame, scope.value, scope, scope.loop, scope.isItem));
                return true;
            }
        }
        body.run(aliased(scope.with(given)));
        return true;
    }

    private Scope aliased(Scope inner) {
        if (aliasSlot >= 0) {
            inner.frame.slots[aliasSlot] = inner;
        }
        return inner;
    }

    /** The everyday lists are told by their class, since testing for an interface is slow, and need no iterator. */
    private static boolean isPlainList(Class<?> type) {
        return type == ArrayList.class || type == LONG_LIST || type == SHORT_LIST;
    }

    private boolean loop(Object sequence, Scope scope) {
        Scope.Loop loop = new Scope.Loop(scope.loop);
        Scope inner = aliased(new Scope(scope.frame, null, scope, loop, true));
        Budget budget = scope.values().budget();
        if (isPlainList(sequence.getClass())) {
            List<?> list = (List<?>) sequence;
            for (int size = list.size(); loop.index < size; loop.index++) {
                budget.step();
                inner.value = Values.unwrap(list.get((int) loop.index));
                loop.last = loop.index == size - 1;
                body.run(inner);
            }
            return loop.index > 0;
        }
        loop.overMap = sequence instanceof Map<?, ?>;
        Iterator<?> items = loop.overMap
                ? ((Map<?, ?>) sequence).entrySet().iterator()
                : scope.values().rawItems(sequence, "#each");
        for (loop.last = !items.hasNext(); !loop.last; loop.index++) {
            budget.step();
            Object item = items.next();
            if (loop.overMap) {
                loop.key = ((Map.Entry<?, ?>) item).getKey();
                item = ((Map.Entry<?, ?>) item).getValue();
            }
            inner.value = scope.values().item(item);
            loop.last = !items.hasNext();
            body.run(inner);
        }
        return loop.index > 0;
    }
}
