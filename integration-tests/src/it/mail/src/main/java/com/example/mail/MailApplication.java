package com.example.mail;

import dev.pbars.PBarsCompiler;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class MailApplication {
    record Receipt(String customer, LocalDate date, List<Line> lines) {}

    record Line(String item, BigDecimal price) {}

    public static void main(String[] arguments) {
        SpringApplication.run(MailApplication.class, arguments);
    }

    @Bean
    CommandLineRunner printReceipt(PBarsCompiler compiler) {
        Receipt receipt = new Receipt(
                "Fish & Chips Ltd",
                LocalDate.of(2026, 3, 1),
                List.of(new Line("Rope", new BigDecimal("9")), new Line("Anchor", new BigDecimal("1234.5"))));
        return arguments -> {
            System.out.print(compiler.load("receipt.txt").render(receipt));
            System.out.print(compiler.load("receipt.md").render(receipt));
        };
    }
}
