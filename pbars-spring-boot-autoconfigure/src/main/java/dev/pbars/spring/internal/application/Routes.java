package dev.pbars.spring.internal.application;

import dev.pbars.internal.inferred.KnownText;
import dev.pbars.internal.inferred.LiteralUse;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.spring.internal.bytecode.Classes;
import dev.pbars.spring.internal.inference.HandlerReader;
import dev.pbars.spring.internal.pipes.BasePaths;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.context.ApplicationContext;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.handler.AbstractUrlHandlerMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;

/** The URLs that the application answers, from its context's root. */
final class Routes {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{[^{}]*}");
    private static final Pattern END_OF_PATH = Pattern.compile("[?#;" + KnownText.GAP + "]");
    private static final Pattern BEFORE_WHOLE_URL = Pattern.compile(
            "(?is).*(\\b(href|action|formaction|src|hx-(get|post|put|patch|delete))=[\"']?)(\\{\\{~?|\\[)\\s*");
    private static final Pattern AFTER_WHOLE_URL = Pattern.compile("\\s*(]|~?}}[\"'?#\\s>])");

    private final String servletPath;
    private final List<String> ignored;
    private final Map<String, Set<String>> patterns = new TreeMap<>();

    /** As above, but a variable that the handler takes as a number fits no word. */
    private final Set<String> exactPatterns = new HashSet<>();

    private final RouteMethods methods = new RouteMethods();
    private final StaticFiles files = new StaticFiles();
    private final Map<Link, Boolean> answers = new HashMap<>();
    private boolean isComplete;

    Routes(ApplicationContext context, Mappings mappings, Classes classes, List<String> ignored) {
        this.servletPath = BasePaths.of(context.getEnvironment()).servlet();
        this.ignored = ignored;
        this.isComplete = !mappings.isSlice();
        mappings.methods()
                .forEach((mapping, handler) -> mapping.getPatternValues()
                        .forEach(path ->
                                addMethod(path, mapping.getMethodsCondition().getMethods(), handler)));
        mappings.pages().forEach((pattern, template) -> add(servletPath + pattern, template));
        mappings.all().forEach(this::addMapping);
        FilterUrls.of(context, classes).forEach(this::add);
    }

    private void addMethod(String path, Set<RequestMethod> taken, HandlerMethod handler) {
        String pattern = servletPath + "/" + StringUtils.trimLeadingCharacter(path, '/');
        String exact = pattern;
        for (String name : HandlerReader.wholeNumbersInPath(handler.getMethod())) {
            exact = exact.replace("{" + name + "}", "{" + name + ":.*[0-9].*}");
        }
        methods.add(pattern, taken);
        add(
                pattern,
                exact,
                handler.getBeanType().getSimpleName() + "."
                        + handler.getMethod().getName());
    }

    private void addMapping(HandlerMapping mapping) {
        if (mapping instanceof AbstractUrlHandlerMapping urls) {
            urls.getHandlerMap().forEach((pattern, handler) -> {
                if (handler instanceof ResourceHttpRequestHandler resources) {
                    files.add(pattern, resources);
                } else {
                    add(servletPath + pattern, handler.getClass().getSimpleName());
                }
            });
            if (urls.getRootHandler() != null) {
                add(servletPath + "/", urls.getRootHandler().getClass().getSimpleName());
            }
            isComplete &= urls.getDefaultHandler() == null && Mappings.isOfFramework(mapping.getClass());
        } else if (mapping instanceof RouterFunctionMapping functions) {
            isComplete &= functions.getRouterFunction() == null;
        } else {
            isComplete &= mapping instanceof RequestMappingInfoHandlerMapping;
        }
    }

    private void add(String pattern, String handler) {
        methods.add(pattern, Set.of());
        add(pattern, pattern, handler);
    }

    private void add(String pattern, String exact, String handler) {
        exactPatterns.add(exact);
        patterns.computeIfAbsent(pattern, key -> new TreeSet<>()).add(handler);
    }

    Map<String, Set<String>> patterns() {
        return patterns;
    }

    boolean mayForwardTo(String view) {
        String path = view.startsWith("/") ? view : "/" + view;
        return !isComplete || files.mayHave(new Link(path, true));
    }

    List<Fault> check(LiteralUse use, boolean isAsset) {
        String text = PLACEHOLDER.matcher(use.input().text()).replaceAll(String.valueOf(KnownText.WORD));
        String path = END_OF_PATH.split(text, -1)[0];
        boolean isRelative = !path.startsWith("/");
        if (!isComplete
                || path.isEmpty()
                || path.startsWith("//")
                || path.contains("./")
                || (isRelative && (!isAsset || path.contains(":") || path.charAt(0) == KnownText.WORD))) {
            return List.of();
        }
        boolean isCut = text.startsWith(String.valueOf(KnownText.GAP), path.length());
        String rooted = (isAsset ? servletPath : "") + (isRelative ? "/" : "") + decoded(path);
        Link link = new Link(rooted, !isCut && use.isLast() && standsAlone(use.span()));
        if (answers.computeIfAbsent(link, this::isAnswered)) {
            return link.isWhole() ? checkMethod(use, link) : List.of();
        }
        Optional<String> meant = closest(use.input(), link, isAsset);
        Fault fault = new Fault(
                Code.UNKNOWN_URL,
                "no handler, page route or static file answers '" + use.input().shown() + "'"
                        + meant.map(Suggestions::didYouMean).orElse(".")
                        + " If something else serves it, add a pattern to pbars.check-ignore-urls");
        return List.of(
                meant.isEmpty()
                        ? fault
                        : fault.suggest(END_OF_PATH.split(use.input().text(), -1)[0], meant.get()));
    }

    /** Only htmx's attributes say for certain which method a link is sent with. */
    private List<Fault> checkMethod(LiteralUse use, Link link) {
        Matcher attribute = BEFORE_WHOLE_URL.matcher(before(use.span()));
        String verb = attribute.matches() ? attribute.group(3) : null;
        if (verb == null || isAnsweredWithoutHandler(link)) {
            return List.of();
        }
        RequestMethod sent = RequestMethod.valueOf(verb.toUpperCase(Locale.ROOT));
        List<String> taken =
                methods.inPlaceOf(sent, link).stream().map(RequestMethod::name).toList();
        return taken.isEmpty()
                ? List.of()
                : List.of(new Fault(
                        Code.UNKNOWN_URL,
                        "hx-" + verb + " sends a " + sent + ", but the handlers of '"
                                + use.input().shown() + "' take only " + Suggestions.list(taken)
                                + ". Change the attribute or the mapping"));
    }

    private static String before(Span span) {
        return span.source().text().substring(Math.max(0, span.start() - 40), span.start());
    }

    private static String decoded(String path) {
        try {
            return StringUtils.uriDecode(path, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException strayPercentSign) {
            return path;
        }
    }

    /** Anywhere but as a link's whole value, it may be a base that a script or the template adds to. */
    private static boolean standsAlone(Span span) {
        String source = span.source().text();
        return BEFORE_WHOLE_URL.matcher(before(span)).matches()
                && !source.substring(Math.max(0, span.start() - 20), span.start())
                        .contains("<base ")
                && AFTER_WHOLE_URL
                        .matcher(source)
                        .region(span.end(), source.length())
                        .lookingAt();
    }

    private boolean isAnswered(Link link) {
        // A script may replace a word in a path that is not a link's whole value.
        Set<String> routes = link.isWhole() ? exactPatterns : patterns.keySet();
        return routes.stream().anyMatch(link::mayMatch) || isAnsweredWithoutHandler(link);
    }

    private boolean isAnsweredWithoutHandler(Link link) {
        // What lies outside Spring MVC's servlet is some other servlet's.
        return ignored.stream().anyMatch(link::mayMatch)
                || !link.path().startsWith(servletPath + "/")
                || files.mayHave(new Link(link.path().substring(servletPath.length()), link.isWhole()));
    }

    /** A pattern is offered with the link's own placeholders, so that it can stand in the link's place. */
    private Optional<String> closest(KnownText written, Link link, boolean isAsset) {
        if (written.hasGaps()) {
            return Optional.empty();
        }
        String path = END_OF_PATH.split(written.text(), -1)[0];
        List<String> placeholders =
                PLACEHOLDER.matcher(path).results().map(found -> found.group()).toList();
        List<String> candidates = new ArrayList<>(files.beside(link.path().substring(servletPath.length())));
        for (String pattern : isAsset ? Set.<String>of() : patterns.keySet()) {
            String[] parts = PLACEHOLDER.split(pattern, -1);
            if (parts.length == placeholders.size() + 1) {
                StringBuilder filled = new StringBuilder(parts[0]);
                for (int i = 1; i < parts.length; i++) {
                    filled.append(placeholders.get(i - 1)).append(parts[i]);
                }
                candidates.add(filled.toString());
            }
        }
        return Suggestions.closest(path, candidates);
    }
}
