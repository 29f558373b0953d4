package dev.pbars.sample;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** A wholesaler's order desk, which serves two shops. */
@SpringBootApplication
public class OrderDesk {
    public static void main(String[] args) {
        SpringApplication.run(OrderDesk.class, args);
    }
}
