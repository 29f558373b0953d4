package dev.pbars.spring.internal.dev;

import dev.pbars.CompilerOptions;
import dev.pbars.EmbeddedResourceTemplateRegistry;
import dev.pbars.PBarsCompiler;
import dev.pbars.TemplateException;
import dev.pbars.TemplateRegistry;
import dev.pbars.internal.spi.Extensions;
import dev.pbars.spring.internal.operations.Failures;
import dev.pbars.spring.internal.view.RequestSummary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The page that development mode shows for a failure. It has a compiler of its own, which no setting of the application's can break. */
final class ErrorPage {
    private static final Pattern EXCERPT = Pattern.compile("\\n +\\d+ \\| (.*)\\n +\\| ( *)(\\^+)");
    private static final Pattern CALLER = Pattern.compile("(?m)^ {2}called from (.+):(\\d+):(\\d+)$");
    private static final Pattern MORE_CALLERS = Pattern.compile("(?m)^ {2}(and \\d+ more calls)$");
    private static final Pattern SUGGESTION = Pattern.compile("\\.? Did you mean '(.+?)'\\?");
    private static final Pattern SENTENCE_END = Pattern.compile("\\.(?: (?=\\p{Lu})|$)");
    private static final Pattern QUOTED = Pattern.compile("(?<![\\p{L}\\d])'([^']+)'(?![\\p{L}\\d])|\\{\\{.*?}}+");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final int NEIGHBOURS = 4;
    private static final int LONGEST_LINE = 400;
    private static final int FRAMES = 12;

    record Place(
            String name, int line, int column, @Nullable Listing listing) {}

    record Words(String text, boolean code) {}

    record Cause(String summary, List<String> frames) {}

    private final TemplateRegistry templates;
    private final PBarsCompiler compiler = new PBarsCompiler(CompilerOptions.builder()
            .templateRegistry(new EmbeddedResourceTemplateRegistry(ErrorPage.class))
            .contextualEncoding()
            .build());

    ErrorPage(TemplateRegistry templates) {
        this.templates = templates;
    }

    String render(TemplateException failure, RequestSummary request) {
        String message = String.valueOf(failure.getMessage());
        Matcher excerpt = EXCERPT.matcher(message);
        boolean hasExcerpt = excerpt.find();
        String description = failure.description();
        String calls = hasExcerpt ? message.substring(excerpt.end()) : "";
        Optional<String> suggestion = SUGGESTION
                .matcher(description)
                .results()
                .map(meant -> meant.group(1))
                .findFirst();
        String[] sentences = SENTENCE_END.split(SUGGESTION.matcher(description).replaceFirst("."), 2);

        Map<String, Object> model = new HashMap<>();
        model.put("request", request);
        model.put("problem", words(sentences[0]));
        model.put("suggestion", suggestion);
        model.put("detail", words(sentences.length > 1 ? sentences[1] : ""));
        model.put(
                "place",
                new Place(
                        failure.templateName(),
                        failure.line(),
                        failure.column(),
                        hasExcerpt ? listing(failure, excerpt) : null));
        model.put("callers", CALLER.matcher(calls).results().map(this::caller).toList());
        model.put(
                "moreCallers",
                MORE_CALLERS.matcher(calls).results().map(more -> more.group(1)).findFirst());
        model.put(
                "causes",
                Failures.chain(failure).stream().skip(1).map(ErrorPage::cause).toList());
        return compiler.load("error.html").render(model);
    }

    /** Names and tags are set as code. */
    private static List<Words> words(String sentence) {
        List<Words> words = new ArrayList<>();
        Matcher quoted = QUOTED.matcher(sentence);
        int start = 0;
        while (quoted.find()) {
            words.add(new Words(sentence.substring(start, quoted.start()), false));
            words.add(new Words(Objects.requireNonNullElse(quoted.group(1), quoted.group()), true));
            start = quoted.end();
        }
        words.add(new Words(sentence.substring(start), false));
        words.removeIf(part -> part.text().isEmpty());
        return words;
    }

    /** The registry may hold other text than what failed: a tenant's, an inline template, or a preprocessor's input. */
    private Listing listing(TemplateException failure, Matcher excerpt) {
        List<String> source = lines(failure.templateName());
        String line = failure.line() <= source.size() ? source.get(failure.line() - 1) : null;
        String quoted = excerpt.group(1);
        int width = excerpt.group(3).length();
        return line != null
                        && line.length() <= LONGEST_LINE
                        && UNPRINTABLE.matcher(line).replaceAll(" ").contains(quoted.replaceAll("^…|…$", ""))
                ? Listing.around(source, failure.line(), failure.column(), width, NEIGHBOURS)
                : Listing.of(failure.line(), quoted, excerpt.group(2).length() + 1, width);
    }

    private Place caller(MatchResult call) {
        int line = Integer.parseInt(call.group(2));
        List<String> source = lines(call.group(1));
        return new Place(
                call.group(1),
                line,
                Integer.parseInt(call.group(3)),
                line <= source.size() ? Listing.of(line, source.get(line - 1).strip(), 1, 0) : null);
    }

    private List<String> lines(String name) {
        try {
            String plain = Extensions.normalizeName(name);
            return plain == null
                    ? List.of()
                    : templates
                            .source(plain)
                            .orElse("")
                            .replaceFirst("^\\uFEFF", "")
                            .lines()
                            .toList();
        } catch (RuntimeException unreadable) {
            // That may be the very failure that the page is about.
            return List.of();
        }
    }

    /** The frames of the application's code, down to where the engine called it. */
    private static Cause cause(Throwable thrown) {
        return new Cause(
                thrown.toString(),
                Arrays.stream(thrown.getStackTrace())
                        .takeWhile(frame -> !frame.getClassName().startsWith("dev.pbars.internal."))
                        .filter(frame -> !frame.getClassName().contains(".reflect."))
                        .limit(FRAMES)
                        .map(frame -> frame.getClassName() + "." + frame.getMethodName() + "(" + frame.getFileName()
                                + ":" + frame.getLineNumber() + ")")
                        .toList());
    }
}
