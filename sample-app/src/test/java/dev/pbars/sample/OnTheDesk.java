package dev.pbars.sample;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.SpringBootTest.WebEnvironment;

/** Runs a test class against the one application that all of them share, under a context path. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@SpringBootTest(
        webEnvironment = WebEnvironment.RANDOM_PORT,
        properties = {"server.servlet.context-path=/desk", "logging.level.root=warn", "spring.main.banner-mode=off"})
@interface OnTheDesk {
    /** For {@code @Value}. */
    String URL = "http://127.0.0.1:${local.server.port}/desk";
}
