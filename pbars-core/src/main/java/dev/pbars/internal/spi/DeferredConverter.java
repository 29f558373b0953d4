package dev.pbars.internal.spi;

import dev.pbars.Pipe;

/** A converter whose pipe does not exist yet, so that the builder can read no annotation and must ask no parameters. */
public interface DeferredConverter extends Pipe {
    String name();

    Class<?> type();
}
