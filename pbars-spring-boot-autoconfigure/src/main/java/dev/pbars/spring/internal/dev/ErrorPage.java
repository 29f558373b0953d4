package dev.pbars.spring.internal.dev;

import dev.pbars.CompilerOptions;
import dev.pbars.Diagnostic;
import dev.pbars.EmbeddedResourceTemplateRegistry;
import dev.pbars.PBarsCompiler;
import dev.pbars.TemplateException;
import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.spring.internal.operations.Failures;
import dev.pbars.spring.internal.view.RequestSummary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The page that development mode shows for a failure. It has a compiler of its own, which no setting of the application's can break. */
final class ErrorPage {
    private static final Pattern SENTENCE_END = Pattern.compile("\\.(?: (?=\\p{Lu})|$)");
    private static final Pattern QUOTED = Pattern.compile("(?<![\\p{L}\\d])'([^']+)'(?![\\p{L}\\d])|\\{\\{.*?}}+");
    private static final int NEIGHBOURS = 4;
    private static final int CALLERS = 10;
    private static final int FRAMES = 12;

    record Place(
            String name, int line, int column, @Nullable Listing listing) {}

    record Words(String text, boolean code) {}

    record Cause(String summary, List<String> frames) {}

    private final PBarsCompiler compiler = new PBarsCompiler(CompilerOptions.builder()
            .templateRegistry(new EmbeddedResourceTemplateRegistry(ErrorPage.class))
            .contextualEncoding()
            .build());

    String render(TemplateException failure, RequestSummary request) {
        Diagnostic diagnostic = failure.diagnostic();
        // An exception that a program built from a bare message has no source, callers or suggestion.
        Fault fault = Hooks.faultOf(diagnostic);
        Span span = fault == null ? null : fault.span();
        List<Span> callers = fault == null ? List.of() : fault.callers();
        String suggestion = fault == null ? null : fault.suggestion();
        // The suggestion has a line of its own, and the first sentence is the heading.
        String description = suggestion == null
                ? diagnostic.description()
                : diagnostic.description().replace(Suggestions.didYouMean(suggestion), ".");
        String[] sentences = SENTENCE_END.split(description, 2);

        Map<String, Object> model = new HashMap<>();
        model.put("request", request);
        model.put("problem", words(sentences[0]));
        model.put("suggestion", suggestion);
        model.put("detail", words(sentences.length > 1 ? sentences[1] : ""));
        model.put(
                "place",
                new Place(
                        diagnostic.templateName(),
                        diagnostic.line(),
                        diagnostic.column(),
                        span == null ? null : Listing.around(span, NEIGHBOURS)));
        model.put(
                "callers",
                callers.stream().limit(CALLERS).map(ErrorPage::caller).toList());
        model.put("moreCallers", callers.size() > CALLERS ? "and " + (callers.size() - CALLERS) + " more calls" : null);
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

    private static Place caller(Span call) {
        return new Place(call.source().name(), call.line(), call.column(), Listing.lineOf(call));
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
