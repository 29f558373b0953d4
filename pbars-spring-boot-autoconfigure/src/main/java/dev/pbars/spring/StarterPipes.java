package dev.pbars.spring;

import dev.pbars.Pipe;
import java.util.Map;

/** Pipes of the starter's own. They are no {@link Pipe} beans, so that an application's pipe of the same name replaces one. */
record StarterPipes(Map<String, Pipe> byName) {}
