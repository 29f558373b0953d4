package dev.pbars.tools.cli;

import dev.pbars.Diagnostic;
import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.source.Fault;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A diagnostic whose places are files, which a terminal or an editor can open, and not template names. */
record Finding(Diagnostic diagnostic, Path root, String file) {
    private static final Pattern CALLER = Pattern.compile("(?m)(?<=^  called from )(.+)(?=:\\d+:\\d+$)");

    static Finding of(Diagnostic diagnostic, Path root) {
        return new Finding(diagnostic, root, fileOf(diagnostic.templateName(), root));
    }

    /** The starter's components have no file, and keep their names. */
    private static String fileOf(String template, Path root) {
        try {
            Path file = root.resolve(template);
            return Files.isRegularFile(file) ? file.toString() : template;
        } catch (InvalidPathException beyondThisLocale) {
            return root.toString().isEmpty() ? template : root + "/" + template;
        }
    }

    boolean isError() {
        return diagnostic.severity() == Diagnostic.Severity.ERROR;
    }

    String severity() {
        return diagnostic.severity().name().toLowerCase(Locale.ROOT);
    }

    /** Whether {@code --fix} would apply its replacement. */
    boolean isFixable() {
        Fault fault = Hooks.faultOf(diagnostic);
        return fault != null && fault.isCertain() && fault.span() != null;
    }

    /** The first line as a compiler writes it, and below it the excerpt and the callers. */
    String text() {
        String message = diagnostic.message();
        int at = message.indexOf(diagnostic.description());
        String below =
                at < 0 ? "" : message.substring(at + diagnostic.description().length());
        return file + ":" + diagnostic.line() + ":" + diagnostic.column() + ": " + severity() + ": "
                + diagnostic.description() + " [" + diagnostic.code() + "]"
                + CALLER.matcher(below).replaceAll(call -> Matcher.quoteReplacement(fileOf(call.group(), root)));
    }
}
