package dev.pbars.internal.spi;

/** Marks a map of variables that serves one render and makes each value on first use. A renderer does not copy it. */
public interface LazyVariables {}
