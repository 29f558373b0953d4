package dev.pbars.internal.render.hot;

import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Scope;
import java.lang.invoke.MethodHandles;

/** A run of ops as constants, to be copied by {@link HiddenClasses}. */
final class HotSequence implements Op {
    static final int LENGTH = 8;

    private static final Op[] OPS = HiddenClasses.data(MethodHandles.lookup(), Op[].class);

    private static final Op OP0 = OPS[0];
    private static final Op OP1 = OPS[1];
    private static final Op OP2 = OPS[2];
    private static final Op OP3 = OPS[3];
    private static final Op OP4 = OPS[4];
    private static final Op OP5 = OPS[5];
    private static final Op OP6 = OPS[6];
    private static final Op OP7 = OPS[7];

    @Override
    public void run(Scope scope) {
        OP0.run(scope);
        OP1.run(scope);
        OP2.run(scope);
        OP3.run(scope);
        OP4.run(scope);
        OP5.run(scope);
        OP6.run(scope);
        OP7.run(scope);
    }
}
