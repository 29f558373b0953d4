package dev.pbars.internal.spi;

/** Shows a template a part of an object. A pipe that declares the object's own type gets all of it. */
public interface Guarded {
    Object original();
}
