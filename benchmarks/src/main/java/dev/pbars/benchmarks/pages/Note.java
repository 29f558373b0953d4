package dev.pbars.benchmarks.pages;

/** A row of the {@code escape} page. */
public record Note(int id, String text) {}
