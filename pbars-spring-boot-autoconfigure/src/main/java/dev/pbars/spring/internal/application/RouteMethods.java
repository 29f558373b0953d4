package dev.pbars.spring.internal.application;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.springframework.web.bind.annotation.RequestMethod;

/** The HTTP methods that each of the application's patterns takes. */
final class RouteMethods {
    private final Map<String, Set<RequestMethod>> byPattern = new HashMap<>();

    /** With no methods, it takes all. */
    void add(String pattern, Set<RequestMethod> methods) {
        byPattern
                .computeIfAbsent(pattern, key -> EnumSet.noneOf(RequestMethod.class))
                .addAll(methods.isEmpty() ? EnumSet.allOf(RequestMethod.class) : methods);
    }

    /** The methods that the link's patterns take in place of the one that is sent. Empty if that one may be taken. */
    Set<RequestMethod> inPlaceOf(RequestMethod sent, Link link) {
        Set<RequestMethod> taken = EnumSet.noneOf(RequestMethod.class);
        byPattern.forEach((pattern, methods) -> {
            if (link.mayMatch(pattern)) {
                taken.addAll(methods);
            }
        });
        // A post may name another method in a hidden field.
        boolean mayBeTaken =
                sent == RequestMethod.POST ? !Set.of(RequestMethod.GET).containsAll(taken) : taken.contains(sent);
        return mayBeTaken ? Set.of() : taken;
    }
}
