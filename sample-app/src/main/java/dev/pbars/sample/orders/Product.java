package dev.pbars.sample.orders;

record Product(long id, String name, Money price) {}
