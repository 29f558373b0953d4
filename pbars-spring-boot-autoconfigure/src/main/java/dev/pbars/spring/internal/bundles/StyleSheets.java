package dev.pbars.spring.internal.bundles;

import dev.pbars.spring.internal.bundles.CssTokens.Form;
import dev.pbars.spring.internal.bundles.CssTokens.Token;
import dev.pbars.spring.internal.files.StaticFiles;
import dev.pbars.spring.internal.pipes.UrlText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.util.StringUtils;

/**
 * Joins style sheets into one that is served from another folder.
 *
 * <p>An {@code @import} counts only at the top of a sheet. One of a static file is therefore replaced by that file's
 * rules, which keeps their place in the cascade, and any other moves to the top.
 */
final class StyleSheets {
    private static final Pattern NOT_RELATIVE = Pattern.compile("[/#\\\\]|[A-Za-z][A-Za-z0-9+.-]*+:|$");

    /** What may follow an import's URL. */
    private static final Pattern CONDITIONS = Pattern.compile(
            "(?is)(?<layer>layer(?:\\((?<name>[^)]*)\\)|(?![\\w-])))?\\s*(?<supports>supports\\()?(?<rest>.*)");

    /** A file's rules, and the statements that must stand at the top of the bundle. */
    private record Sheet(List<String> top, String rules) {}

    private final StaticFiles files;
    private final String bundlePath;
    private final Set<String> taken = new HashSet<>();
    private final Set<String> beingRead = new HashSet<>();

    StyleSheets(StaticFiles files, String bundlePath) {
        this.files = files;
        this.bundlePath = bundlePath;
    }

    String join(List<String> paths, Function<Piece, String> finish) {
        StringBuilder top = new StringBuilder("@charset \"UTF-8\";\n");
        StringBuilder rules = new StringBuilder();
        for (String path : paths) {
            if (!taken.contains(path)) {
                Sheet sheet = read(path);
                sheet.top().forEach(statement -> top.append(statement).append('\n'));
                rules.append(finish.apply(new Piece(path, sheet.rules())).strip())
                        .append('\n');
            }
        }
        return top.append(rules).toString();
    }

    private Sheet read(String path) {
        taken.add(path);
        beingRead.add(path);
        List<Token> tokens = CssTokens.of(Piece.read(path, files).text());
        List<String> top = new ArrayList<>();
        List<String> layers = new ArrayList<>();
        StringBuilder rules = new StringBuilder();
        int at = 0;
        for (int end = endOfLeading(tokens, at); end > at; end = endOfLeading(tokens, at)) {
            List<Token> statement = tokens.subList(at, end);
            if (statement.get(0).is("@import")) {
                Sheet imported = imported(statement, path);
                if (!imported.top().isEmpty()) {
                    // The order of layers is that of their first mention, so their declaration moves up too.
                    top.addAll(layers);
                    layers.clear();
                    top.addAll(imported.top());
                }
                rules.append(imported.rules());
            } else if (!statement.get(0).is("@charset")) {
                rules.append(moved(statement, path));
                if (statement.get(0).is("@layer")) {
                    layers.add(text(statement));
                }
            }
            at = end;
        }
        beingRead.remove(path);
        return new Sheet(top, rules + moved(tokens.subList(at, tokens.size()), path));
    }

    /** The end of the blank or the statement that starts here, if it is one that may precede a sheet's rules. */
    private static int endOfLeading(List<Token> tokens, int start) {
        if (start == tokens.size()) {
            return start;
        }
        Token first = tokens.get(start);
        if (!first.is("@import") && !first.is("@charset") && !first.is("@layer")) {
            return first.isBlank() ? start + 1 : start;
        }
        for (int at = start; at < tokens.size(); at++) {
            if (tokens.get(at).is(";") || tokens.get(at).is("{")) {
                return tokens.get(at).is(";") ? at + 1 : start;
            }
        }
        return tokens.size();
    }

    private Sheet imported(List<Token> statement, String from) {
        List<Token> tokens = statement.stream()
                .filter(token -> token.form() != Form.COMMENT && !token.is(";"))
                .toList();
        int at = 0;
        while (at < tokens.size()
                && tokens.get(at).form() != Form.STRING
                && tokens.get(at).form() != Form.BARE_URL) {
            at++;
        }
        if (at == tokens.size()) {
            throw new IllegalArgumentException(from + " has an @import with no URL");
        }
        String url = urlOf(tokens.get(at));
        String conditions = text(tokens.subList(at + 1, tokens.size())).strip().replaceFirst("^\\)\\s*", "");
        Sheet kept = new Sheet(
                List.of((text(tokens.subList(0, at))
                                        + moved(tokens.get(at), from)
                                        + text(tokens.subList(at + 1, tokens.size())))
                                .strip()
                        + ";"),
                "");
        Optional<String> file = isRelative(url)
                ? files.resolve(StringUtils.applyRelativePath(from, UrlText.decode(UrlText.path(url))))
                : Optional.empty();
        if (file.isEmpty()) {
            return kept;
        }
        if (beingRead.contains(file.get())) {
            return new Sheet(List.of(), "");
        }
        Sheet sheet = read(file.get());
        if (conditions.isEmpty()) {
            return sheet;
        }
        // An import that it has itself would lose the conditions on its way to the top.
        return sheet.top().isEmpty() ? new Sheet(List.of(), under(conditions, sheet.rules())) : kept;
    }

    /** Puts an imported file's rules into the blocks that mean what the import's conditions did. */
    private static String under(String conditions, String rules) {
        Matcher parts = CONDITIONS.matcher(conditions);
        if (!parts.matches()) {
            throw new IllegalStateException("the pattern takes any text");
        }
        String result = rules;
        String media = parts.group("rest");
        if (parts.group("layer") != null) {
            result = block("@layer " + (parts.group("name") == null ? "" : parts.group("name")), result);
        }
        if (parts.group("supports") != null) {
            int end = 0;
            for (int depth = 1; depth > 0 && end < media.length(); end++) {
                depth += media.charAt(end) == '(' ? 1 : media.charAt(end) == ')' ? -1 : 0;
            }
            result = block("@supports (" + media.substring(0, end), result);
            media = media.substring(end);
        }
        return media.isBlank() ? result : block("@media " + media.strip(), result);
    }

    private static String block(String head, String rules) {
        return head + " {\n" + rules + "\n}";
    }

    /** The text with each relative URL leading from the bundle, and with no block left open for the next file to fall into. */
    private String moved(List<Token> tokens, String from) {
        StringBuilder css = new StringBuilder();
        Deque<Token> functions = new ArrayDeque<>();
        int openBlocks = 0;
        for (Token token : tokens) {
            Token function = functions.peek();
            boolean takesUrls = function != null
                    && (function.is("url(") || function.is("image-set(") || function.is("-webkit-image-set("));
            if (token.form() == Form.BARE_URL || (token.form() == Form.STRING && takesUrls)) {
                css.append(moved(token, from));
            } else if (!token.text().startsWith("/*# sourceMappingURL=")) {
                css.append(token.text());
            }
            if (token.is("(") || (token.form() == Form.WORD && token.text().endsWith("("))) {
                functions.push(token);
            } else if (token.is(")")) {
                functions.poll();
            }
            openBlocks = Math.max(0, openBlocks + (token.is("{") ? 1 : token.is("}") ? -1 : 0));
        }
        return css + "}".repeat(openBlocks);
    }

    /** The new URL is relative too, so the bundle is the same under every context path. */
    private String moved(Token url, String from) {
        if (!isRelative(urlOf(url))) {
            return url.text();
        }
        String folder = files.servedAt(from.substring(0, from.lastIndexOf('/') + 1));
        String up = "../".repeat(StringUtils.countOccurrencesOf(files.servedAt(bundlePath), "/") - 1);
        String prefix = up
                + UrlText.legal(folder.substring(1))
                        .replace("(", "%28")
                        .replace(")", "%29")
                        .replace("'", "%27");
        int quote = url.form() == Form.STRING ? 1 : 0;
        return url.text().substring(0, quote)
                + prefix
                + url.text().substring(quote).stripLeading();
    }

    private static boolean isRelative(String url) {
        return !NOT_RELATIVE.matcher(url).lookingAt();
    }

    private static String urlOf(Token token) {
        String text = token.text();
        return (token.form() == Form.STRING ? text.substring(1, Math.max(1, text.length() - 1)) : text).strip();
    }

    private static String text(List<Token> tokens) {
        return tokens.stream().map(Token::text).collect(Collectors.joining());
    }
}
