package dev.pbars.sample.orders;

/** The brands that the desk takes orders for. Their names are the messages {@code Shop.HARBOUR} and so on. */
public enum Shop {
    HARBOUR,
    LINDEN
}
