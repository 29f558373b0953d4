package dev.pbars.internal.render.op;

import dev.pbars.internal.render.Assign;
import dev.pbars.internal.render.CallSite;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Frame;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.OpSequence;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.render.eval.Parameters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run of {@code #param}s with literal defaults, as one step. A component sees nothing but its arguments, so it can copy
 * all the defaults and then go through the few arguments, and need not look for each parameter.
 */
final class TakeArguments implements Op {
    private static final Object REQUIRED = new Object();

    private final Op oneByOne;
    private final int firstSlot;

    /** Interned, as the names of arguments are. */
    private final String[] names;

    private final @Nullable Object[] defaults;
    private final int[] requiredSlots;
    private final int restSlot;

    private TakeArguments(List<Assign> run) {
        List<Assign> singles = run.stream()
                .filter(assign -> assign.value() instanceof Parameters.Single)
                .toList();
        this.oneByOne = new OpSequence(run.toArray(new Op[0]));
        this.firstSlot = run.get(0).slot();
        this.names = new String[singles.size()];
        this.defaults = new Object[singles.size()];
        this.restSlot = singles.size() < run.size() ? firstSlot + singles.size() : -1;
        int[] required = new int[singles.size()];
        int count = 0;
        for (int i = 0; i < names.length; i++) {
            Parameters.Single single = (Parameters.Single) singles.get(i).value();
            names[i] = single.lookup().key().text().intern();
            defaults[i] = single.fallback() instanceof Eval.Constant constant ? constant.value() : REQUIRED;
            if (single.fallback() == null) {
                required[count++] = firstSlot + i;
            }
        }
        this.requiredSlots = Arrays.copyOf(required, count);
    }

    /** The ops, with the parameters that they begin with as one. */
    static List<Op> joinedIn(List<Op> ops) {
        List<Assign> run = new ArrayList<>();
        while (run.size() < ops.size() && ops.get(run.size()) instanceof Assign next && continues(run, next)) {
            run.add(next);
        }
        if (run.size() < 2) {
            return ops;
        }
        List<Op> joined = new ArrayList<>(ops.subList(run.size() - 1, ops.size()));
        joined.set(0, new TakeArguments(run));
        return joined;
    }

    private static boolean continues(List<Assign> run, Assign next) {
        if (next.deferred() || (!run.isEmpty() && next.slot() != run.get(0).slot() + run.size())) {
            return false;
        }
        for (Assign earlier : run) {
            if (!(earlier.value() instanceof Parameters.Single other)
                    || (next.value() instanceof Parameters.Single single
                            && single.lookup()
                                    .key()
                                    .matches(other.lookup().key().text()))) {
                return false;
            }
        }
        return next.value() instanceof Parameters.Single single
                ? single.fallback() == null || single.fallback() instanceof Eval.Constant
                : next.value() instanceof Parameters.Rest;
    }

    @Override
    public void run(Scope scope) {
        Frame frame = scope.frame;
        CallSite site = frame.site;
        boolean alone = site != null
                && site.isComponent()
                && scope.value == null
                && scope.parent == null
                && frame.header.isEmpty();
        if (!alone || !take(frame, Objects.requireNonNull(site).arguments())) {
            oneByOne.run(scope);
        }
    }

    /** False where an argument is missing, or is spelt otherwise than its parameter. */
    private boolean take(Frame frame, List<CallSite.Given> arguments) {
        @Nullable Object[] slots = frame.slots;
        @Nullable Object[] given = Objects.requireNonNull(frame.caller).slots;
        Map<String, @Nullable Object> rest = restSlot < 0 ? null : new LinkedHashMap<>();
        for (int i = 0; i < defaults.length; i++) {
            if (defaults[i] != null) {
                slots[firstSlot + i] = defaults[i];
            }
        }
        for (int i = 0; i < arguments.size(); i++) {
            CallSite.Given argument = arguments.get(i);
            int index = indexOf(argument.name());
            if (index >= 0) {
                slots[firstSlot + index] = given[argument.slot()];
            } else if (rest != null && frame.template.plan().signature().parameterFor(argument.name()) == null) {
                rest.put(argument.name(), given[argument.slot()]);
            } else {
                return false;
            }
        }
        if (rest != null) {
            slots[restSlot] = rest;
        }
        for (int slot : requiredSlots) {
            if (slots[slot] == REQUIRED) {
                return false;
            }
        }
        return true;
    }

    @SuppressWarnings("ReferenceEquality") // Both are interned.
    private int indexOf(String name) {
        for (int i = 0; i < names.length; i++) {
            if (names[i] == name) {
                return i;
            }
        }
        return -1;
    }
}
