package dev.pbars.internal.encoding.html;

import dev.pbars.internal.encoding.FrontEnd;
import dev.pbars.internal.encoding.State;
import dev.pbars.internal.encoding.script.ScriptState;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds where a page loads a library that must be named before its attributes are encoded as script. */
public final class FrontEndScripts {
    private FrontEndScripts() {}

    /** Apart, so that it is compiled only for a template that has one of the words. */
    private static final class Files {
        /** As in knockout-3.5.1.min.js, datastar@v1 and esm.sh/knockout", but not knockout-stage.js. */
        static final Pattern NAME = Pattern.compile(
                "(?<![\\w-])(datastar|knockout)(?:[-.](?:v?\\d\\w*|latest|min|debug|pro|aliased|core|rc|beta)){0,8}+"
                        + "(?:(?<file>\\.m?js\\b|@[\\w^~])|[\"'])",
                Pattern.CASE_INSENSITIVE);
    }

    /** A warning for the first such library that text which begins in that state loads, or null. */
    public static @Nullable Fault inText(String text, Span span, State start) {
        if (!mentionsOne(text)) {
            return null;
        }
        State state = start;
        int read = 0;
        for (Matcher name = Files.NAME.matcher(text); name.find(); read = name.start()) {
            state = state.next(text.substring(read, name.start()));
            Fault warning = warning(name, span, state);
            if (warning != null) {
                return warning;
            }
        }
        return null;
    }

    /** The same for a tag that stands in that state and spells the file's name, as in an argument of a pipe. */
    public static @Nullable Fault inTag(Span tag, State state) {
        if (!(state instanceof AttributeValue) || !mentionsOne(tag.text())) {
            return null;
        }
        Matcher name = Files.NAME.matcher(tag.text());
        return name.find() ? warning(name, tag, state) : null;
    }

    private static boolean mentionsOne(String text) {
        return text.contains("atastar") || text.contains("nockout");
    }

    private static @Nullable Fault warning(Matcher name, Span span, State state) {
        FrontEnd library = FrontEnd.valueOf(name.group(1).toUpperCase(Locale.ROOT));
        MarkupText page = pageThatLoads(state, name.group("file") != null);
        if (page == null || page.frontEnds().contains(library)) {
            return null;
        }
        int start = span.start() + name.start();
        boolean exact = span.source().text().startsWith(name.group(), start);
        return new Fault(
                Code.UNNAMED_FRONT_END,
                exact ? span.source().span(start, start + name.group(1).length()) : span,
                "this page loads " + library + ", which runs "
                        + (library == FrontEnd.DATASTAR ? "data-text" : "data-bind")
                        + " and other attributes as script, but values there are encoded as text. Set pbars.compiler.front-ends="
                        + library + ", or call frontEnds(\"" + library
                        + "\") on the options. If this is another script, put"
                        + " {{! pbars-ignore unnamed-front-end }} before it");
    }

    /** The page, if this is a script's {@code src}, or a file's name in a string of a script, as in an import. */
    private static @Nullable MarkupText pageThatLoads(State state, boolean isFile) {
        if (state instanceof AttributeValue value) {
            return value.tag().element().equals("script") && value.name().equals("src")
                    ? value.tag().around()
                    : null;
        }
        return isFile
                        && state instanceof RawText raw
                        && raw.content() instanceof ScriptState script
                        && script.isInQuotes()
                ? raw.around()
                : null;
    }
}
