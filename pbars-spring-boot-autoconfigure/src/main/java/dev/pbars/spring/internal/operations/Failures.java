package dev.pbars.spring.internal.operations;

import dev.pbars.TemplateException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks through the exceptions that Spring and the container wrap around a failure. */
public final class Failures {
    private Failures() {}

    /** The exception and its causes, from the outside in. They may form a ring. */
    public static List<Throwable> chain(Throwable thrown) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable link = thrown; link != null && !chain.contains(link); link = link.getCause()) {
            chain.add(link);
        }
        return chain;
    }

    public static @Nullable TemplateException templateFailureIn(Throwable thrown) {
        for (Throwable link : chain(thrown)) {
            if (link instanceof TemplateException failure) {
                return failure;
            }
        }
        return null;
    }
}
