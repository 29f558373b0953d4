package dev.pbars.sample.orders;

import java.util.Locale;

/** A business that orders, with the language that it reads mail in. */
public record Customer(long id, String name, String street, String city, Locale language) {}
