package dev.pbars.internal.render.op;

import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Scope;
import dev.pbars.internal.spi.Nonce;

/** Follows the name in a start tag of a script or a style. */
record WriteNonce() implements Op {
    @Override
    public void run(Scope scope) {
        Nonce nonce = scope.frame.render.nonceForTags();
        if (nonce != null && scope.frame.template.plan().trusted()) {
            scope.out.write(Nonce.attribute(nonce.text()));
        }
    }
}
