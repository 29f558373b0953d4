package dev.pbars.sample.orders;

/** How far an order has come. */
public enum Status {
    OPEN,
    SHIPPED,
    PAID
}
