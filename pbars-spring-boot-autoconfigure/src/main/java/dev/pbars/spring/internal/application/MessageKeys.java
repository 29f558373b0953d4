package dev.pbars.spring.internal.application;

import dev.pbars.internal.inferred.KnownText;
import dev.pbars.internal.inferred.LiteralUse;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.AbstractResourceBasedMessageSource;
import org.springframework.context.support.DelegatingMessageSource;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.io.Resource;
import org.springframework.util.PatternMatchUtils;

/** The keys of the application's message bundles, in all their languages. */
final class MessageKeys {
    /** One language's text for a key. */
    record Text(String file, String pattern) {
        int arguments() {
            try {
                return pattern.indexOf('{') < 0 ? 0 : new MessageFormat(pattern).getFormatsByArgumentIndex().length;
            } catch (IllegalArgumentException notAPattern) {
                return 0;
            }
        }
    }

    private final ApplicationContext context;
    private final Map<String, List<Text>> texts = new TreeMap<>();
    private final boolean isComplete;

    MessageKeys(ApplicationContext context) {
        this.context = context;
        this.isComplete =
                add(context.getBean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME, MessageSource.class));
    }

    Map<String, List<Text>> texts() {
        return texts;
    }

    /** False when a source cannot be listed, and so may have any key. */
    boolean isComplete() {
        return isComplete;
    }

    private boolean add(@Nullable MessageSource source) {
        if (source == null) {
            return true;
        } else if (source.getClass() == DelegatingMessageSource.class) {
            return add(((DelegatingMessageSource) source).getParentMessageSource());
        } else if (source.getClass() != ResourceBundleMessageSource.class
                && source.getClass() != ReloadableResourceBundleMessageSource.class) {
            return false;
        }
        AbstractResourceBasedMessageSource bundles = (AbstractResourceBasedMessageSource) source;
        DirectFieldAccessor settings = new DirectFieldAccessor(source);
        if (settings.getPropertyValue("commonMessages") instanceof Properties common) {
            add(common, "spring.messages.common-messages");
        }
        boolean listed = !Boolean.TRUE.equals(settings.getPropertyValue("useCodeAsDefaultMessage"));
        for (String basename : bundles.getBasenameSet()) {
            listed &= addBundle(
                    source instanceof ResourceBundleMessageSource
                            ? "classpath:"
                                    + basename.replaceFirst("^classpath:", "").replace('.', '/')
                            : basename);
        }
        return add(bundles.getParentMessageSource()) && listed;
    }

    private boolean addBundle(String basename) {
        String name = basename.replaceFirst(".*[/:]", "");
        String pattern = (basename.contains(":") ? basename : "classpath:" + basename)
                .replaceFirst("^classpath:/?", "classpath*:");
        try {
            boolean found = false;
            for (Resource file : filesOf(pattern)) {
                String filename = Objects.requireNonNullElse(file.getFilename(), "");
                if (!filename.startsWith(name + ".") && !filename.startsWith(name + "_")) {
                    continue;
                } else if (!filename.endsWith(".properties")) {
                    return false;
                }
                add(
                        read(file),
                        file.isFile() ? file.getFile().getPath() : file.getURL().toString());
                found = true;
            }
            return found;
        } catch (IOException | IllegalArgumentException unreadable) {
            return false;
        }
    }

    /**
     * A pattern at the class path's root would open every jar. A bundle's other languages lie beside its default file, so
     * only those folders are listed.
     */
    private List<Resource> filesOf(String pattern) throws IOException {
        List<Resource> files = new ArrayList<>();
        if (pattern.matches("classpath\\*:[^/]*")) {
            for (Resource base : context.getResources(pattern + ".properties")) {
                files.addAll(
                        List.of(context.getResources(base.getURL().toString().replaceFirst("\\.properties$", "*.*"))));
            }
        }
        return files.isEmpty() ? List.of(context.getResources(pattern + "*.*")) : files;
    }

    /** Like a resource bundle, it takes a file that is not UTF-8 as Latin-1. */
    private static Properties read(Resource file) throws IOException {
        byte[] bytes = file.getContentAsByteArray();
        String text = new String(bytes, StandardCharsets.UTF_8);
        Properties properties = new Properties();
        properties.load(
                new StringReader(text.indexOf('\uFFFD') < 0 ? text : new String(bytes, StandardCharsets.ISO_8859_1)));
        return properties;
    }

    private void add(Properties properties, String file) {
        for (String key : properties.stringPropertyNames()) {
            texts.computeIfAbsent(key, absent -> new ArrayList<>()).add(new Text(file, properties.getProperty(key)));
        }
    }

    List<Fault> check(LiteralUse use) {
        KnownText key = use.input();
        if (!isComplete) {
            return List.of();
        } else if (key.hasGaps()) {
            String pattern = key.text().replace(KnownText.GAP, '*').replace(KnownText.WORD, '*');
            return texts.keySet().stream().anyMatch(known -> PatternMatchUtils.simpleMatch(pattern, known))
                    ? List.of()
                    : List.of(new Fault(Code.UNKNOWN_MESSAGE, "no message has a key like '" + key.shown() + "'"));
        }
        List<Text> found = texts.get(key.text());
        if (found == null) {
            return List.of(new Fault(
                            Code.UNKNOWN_MESSAGE,
                            "there is no message '" + key.text() + "'"
                                    + Suggestions.didYouMean(key.text(), texts.keySet()))
                    .suggest(key.text(), texts.keySet()));
        }
        // A script may fill in the placeholders of a message that it is handed.
        boolean isForScript = use.positional() == 0 && isInScript(use);
        return found.stream()
                .filter(text -> use.named().isEmpty() && !isForScript && text.arguments() > use.positional())
                .limit(1)
                .map(text -> new Fault(
                        Code.MISSING_ARGUMENT,
                        "the message '" + key.text() + "' takes " + text.arguments()
                                + (text.arguments() == 1 ? " argument" : " arguments") + " in "
                                + text.file().replaceFirst(".*[/\\\\]", "") + ", and is given " + use.positional()
                                + ". Write each after the pipe's name, as in Message [count]"))
                .toList();
    }

    private static boolean isInScript(LiteralUse use) {
        String before = use.span().source().text().substring(0, use.span().start());
        return !use.isLast()
                || before.lastIndexOf("<script") > before.lastIndexOf("</script")
                || before.substring(Math.max(0, before.length() - 60)).matches("(?s).*\\bdata-[\\w-]+=[\"']\\{\\{\\s*");
    }
}
