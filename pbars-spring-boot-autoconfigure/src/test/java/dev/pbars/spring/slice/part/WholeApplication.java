package dev.pbars.spring.slice.part;

import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** The main class that {@link PartOfAnApplicationTest} starts, or leaves out. */
@SpringBootConfiguration
@EnableAutoConfiguration
class WholeApplication {}
