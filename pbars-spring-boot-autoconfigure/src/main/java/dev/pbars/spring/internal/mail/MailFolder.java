package dev.pbars.spring.internal.mail;

import dev.pbars.CompilerOptions;
import dev.pbars.PBarsCompiler;
import dev.pbars.Renderer;
import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.load.Layouts;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.spring.MailTemplates;
import dev.pbars.spring.RenderedMail;
import dev.pbars.spring.internal.files.StaticFiles;
import dev.pbars.spring.internal.pipes.MailLinks;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The templates under {@code mail/}.
 *
 * @param compiler is asked on first use, so that an application with several of its own still starts
 */
record MailFolder(Supplier<PBarsCompiler> compiler, MailLinks links, StaticFiles files) implements MailTemplates {
    private static final String FOLDER = Layouts.MAIL_FOLDER;
    private static final String HTML = ".html";
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");

    @Override
    public RenderedMail render(String name, @Nullable Object model, Locale locale) {
        String stem = stem(Objects.requireNonNull(name, "name"));
        Objects.requireNonNull(locale, "locale");
        Hooks hooks = Hooks.of(compiler.get());
        CompilerOptions options = hooks.options();
        Map<String, Object> variables = options.variables().containsKey("locale")
                ? Map.of(MailLinks.VARIABLE, links)
                : Map.of(MailLinks.VARIABLE, links, "locale", locale.toLanguageTag());
        Function<Renderer, String> run =
                template -> template.withLocale(locale).withVariables(variables).render(model);

        Hooks.Sectioned page = hooks.loadWithin(FOLDER, stem + HTML, Layouts.MAIL_SUBJECT);
        String html = run.apply(page.whole());
        String subject = run.apply(page.section());
        boolean encoded = options.contextualEncoding() || options.autoEncoder() != null;
        String text = compiler.get().find(stem + ".txt").map(run).orElseGet(() -> TextPart.of(html));
        return new Mail(stem + HTML, oneLine(encoded ? Entities.decode(subject) : subject), html, text, files);
    }

    private static String stem(String name) {
        String plain = TemplateNames.normalize(FOLDER + name);
        if (plain == null || !plain.startsWith(FOLDER)) {
            throw new IllegalArgumentException(
                    "'" + name + "' names no template inside " + FOLDER + ". For mail/welcome.html, give 'welcome'");
        }
        return plain.endsWith(HTML) ? plain.substring(0, plain.length() - HTML.length()) : plain;
    }

    private static String oneLine(String text) {
        return LINE_BREAK.matcher(text).replaceAll(" ").strip();
    }
}
