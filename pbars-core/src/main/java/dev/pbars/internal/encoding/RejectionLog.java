package dev.pbars.internal.encoding;

import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Span;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Logs the first value that one tag rejects. The value stays out of the log, since a visitor may have written it. */
public final class RejectionLog {
    private final @Nullable Span tag;
    private final AtomicBoolean logged = new AtomicBoolean();

    public RejectionLog(@Nullable Span tag) {
        this.tag = tag;
    }

    /** Writes the replacement in place of a value that is not {@code wanted}. */
    public void reject(String wanted, String replacement, Output out) {
        out.write(replacement);
        if (!logged.getAndSet(true) && (tag == null || tag.source().isFirstWarning(tag.start()))) {
            String place = tag == null ? "Attributes" : tag.place();
            System.getLogger("dev.pbars.encoding")
                    .log(
                            System.Logger.Level.WARNING,
                            place + ": printed " + replacement + " in place of a value that is not " + wanted
                                    + ". Later ones at this tag are not logged");
        }
    }
}
