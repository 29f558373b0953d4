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
            // A problem may lie in another template that this one calls. Its message names that template.
            int line = problem.templateName().equals(ConfirmationMail.TEMPLATE) ? problem.line() : 1;
            listing.get(line - 1)
                    .problems()
                    .add(problem.message().lines().findFirst().orElseThrow());
        }
        return new Preview("", listing);
    }

    boolean hasProblems() {
        return !listing.isEmpty();
    }
}
