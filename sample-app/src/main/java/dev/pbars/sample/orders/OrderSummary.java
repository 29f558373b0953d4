package dev.pbars.sample.orders;

import java.time.LocalDate;

/** A row of the list of orders. */
record OrderSummary(long id, String customer, String city, LocalDate delivery, Status status, Money total) {}
