package dev.pbars.sample.orders;

import java.util.List;

/** One page of a longer list. Pages count from 1. */
record Page<T>(List<T> items, int number, int last, int total) {}
