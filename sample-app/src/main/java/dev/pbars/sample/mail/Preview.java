package dev.pbars.sample.mail;

import dev.pbars.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What an unsaved template gives: a mail, or else its own lines with the problems at each. */
record Preview(String html, List<Line> listing) {
    record Line(String text, List<String> problems) {}

    static Preview rendered(String html) {
        return new Preview(html, List.of());
    }

    static Preview failed(String source, List<Problem> problems) {
        List<Line> listing = Arrays.stream(source.split("\r\n|\r|\n", -1))
                .map(text -> new Line(text, new ArrayList<>()))
                .toList();
        for (Problem problem : problems) {
            // A problem may lie in another template that this one calls.
            boolean own = problem.templateName().equals(ConfirmationMail.TEMPLATE);
            listing.get(own ? problem.line() - 1 : 0)
                    .problems()
                    .add((own ? "" : problem.templateName() + ": ") + problem.description());
        }
        return new Preview("", listing);
    }

    boolean hasProblems() {
        return !listing.isEmpty();
    }
}
