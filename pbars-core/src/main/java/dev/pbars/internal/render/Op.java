package dev.pbars.internal.render;

/** A step of a plan that writes output. */
public interface Op {
    /** Writes nothing. */
    Op NOTHING = new OpSequence(new Op[0]);

    void run(Scope scope);
}
