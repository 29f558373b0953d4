package dev.pbars.tools.convert;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Tells the user what was converted and what is left. */
record Report(PrintWriter out) {
    private static final int MOST_NOTED = 12;

    /** {@code refused} are the engine's errors in the result. */
    void print(
            Path input,
            List<Conversion.Finding> findings,
            List<String> refused,
            Conversion conversion,
            List<String> steps) {
        for (Conversion.Finding finding : findings) {
            out.println(input.resolve(finding.file()) + ":" + finding.place() + ": " + finding.source());
            out.println("    " + finding.advice());
        }
        refused.forEach(out::println);
        conversion.notes().forEach((heading, items) -> {
            out.println();
            out.println(heading + ":");
            items.stream().limit(MOST_NOTED).forEach(item -> out.println("    " + item));
            if (items.size() > MOST_NOTED) {
                out.println("    and " + (items.size() - MOST_NOTED) + " more");
            }
        });
        long all = conversion.attributeCount();
        long done = Math.max(0, all - conversion.failedCount());
        int left = findings.size() + refused.size();
        out.println();
        out.printf(
                Locale.ROOT,
                "Converted %d of %d attributes (%.1f%%) in %d templates. %s%n%nWhat remains:%n",
                done,
                all,
                all == 0 ? 100.0 : Math.floor(1000.0 * done / all) / 10,
                conversion.documents().size(),
                left == 0
                        ? "Nothing is left to convert by hand."
                        : left + (left == 1 ? " place needs" : " places need") + " work by hand.");
        steps.forEach(step -> out.println("  - " + step));
    }
}
