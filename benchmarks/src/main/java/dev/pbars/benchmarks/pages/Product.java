package dev.pbars.benchmarks.pages;

import java.math.BigDecimal;
import java.util.List;

/** A card of the {@code shop} page. */
public record Product(
        long id, String name, String description, BigDecimal price, boolean available, List<String> tags) {}
