package com.example.shop;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.math.BigDecimal;

record Product(
        Sku sku,
        String name,
        BigDecimal price,
        int rating,
        @JsonIgnore String supplier) {
    record Sku(int number) {}
}
