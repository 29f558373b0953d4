package dev.pbars.tools.cli;

import dev.pbars.internal.syntax.Directive;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.impl.DefaultParser;

/** Completes a pipe after a bar, a directive after {@code #}, and elsewhere a path into the data. */
record ReplCompleter(ReplSession session) implements Completer {
    private static final Pattern AFTER_BAR = Pattern.compile("(?<!\\|)\\|\\s*$");

    /** Takes a path or a directive for one word, and gives quotes and backslashes no meaning. */
    static DefaultParser words() {
        DefaultParser parser = new DefaultParser() {
            @Override
            public boolean isDelimiterChar(CharSequence line, int at) {
                char c = line.charAt(at);
                return !Character.isLetterOrDigit(c) && "._-#@".indexOf(c) < 0;
            }
        };
        return parser.quoteChars(new char[0]).escapeChars(null);
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        String word = line.word().substring(0, line.wordCursor());
        String before = line.line().substring(0, line.cursor() - word.length());
        choices(before, word).forEach(text -> candidates.add(new Candidate(text, text, null, null, null, null, false)));
    }

    private Stream<String> choices(String before, String word) {
        if (AFTER_BAR.matcher(before).find()) {
            return session.pipes().stream();
        } else if (word.startsWith("#")) {
            return Stream.of(Directive.values()).map(directive -> "#" + directive.word());
        }
        String path = word.substring(0, word.lastIndexOf('.') + 1);
        Object value = session.visibleNames();
        for (String step : path.isEmpty() ? new String[0] : path.split("\\.", 0)) {
            value = value instanceof Map<?, ?> map ? map.get(step) : null;
        }
        return value instanceof Map<?, ?> map ? map.keySet().stream().map(key -> path + key) : Stream.empty();
    }
}
