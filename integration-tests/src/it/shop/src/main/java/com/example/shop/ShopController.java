package com.example.shop;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import java.math.BigDecimal;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.view.FragmentsRendering;

@Controller
class ShopController {
    record Subscription(
            @Email(message = "is not an address") String email) {}

    @ModelAttribute("products")
    List<Product> stock() {
        return List.of(
                new Product(new Product.Sku(7), "Nuts & <bolts>", new BigDecimal("1234.5"), 3, "Acme"),
                new Product(new Product.Sku(8), "Rope", new BigDecimal("9"), 5, "Acme"));
    }

    @GetMapping("/products")
    String products() {
        return "products";
    }

    @GetMapping("/products/rows")
    String rows() {
        return "products :: rows";
    }

    @GetMapping("/products/changes")
    FragmentsRendering changes() {
        return FragmentsRendering.fragment("products :: count")
                .fragment("products :: rows")
                .build();
    }

    @GetMapping("/products/export")
    String export() {
        return "products.csv";
    }

    @GetMapping("/sale")
    String sale() {
        return "sale";
    }

    @GetMapping("/broken")
    String broken() {
        return "broken";
    }

    @GetMapping("/newsletter")
    String newsletter(Subscription subscription) {
        return "newsletter";
    }

    @PostMapping("/newsletter")
    String subscribe(@Valid Subscription subscription, BindingResult result) {
        return result.hasErrors() ? "newsletter" : "redirect:/";
    }
}
