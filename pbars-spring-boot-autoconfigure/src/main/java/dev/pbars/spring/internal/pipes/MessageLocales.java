package dev.pbars.spring.internal.pipes;

import dev.pbars.internal.format.Locales;
import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.AbstractResourceBasedMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/** Bounds the locales that reach Spring's and the JDK's caches, and keeps each one that the application has messages for. */
public final class MessageLocales {
    private static final ResourceBundle.Control NAMING =
            ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_DEFAULT);

    /** Such as {@code _de_AT}. The files are listed only once a locale finds no room. */
    private final SingletonSupplier<Set<String>> suffixes;

    public MessageLocales(BeanFactory beans) {
        suffixes = SingletonSupplier.of(
                () -> beans instanceof ApplicationContext application ? suffixesIn(application) : Set.of());
    }

    public Locale bounded(Locale locale) {
        return Locales.bounded(locale, parent -> suffixes.obtain().contains(NAMING.toBundleName("", parent)));
    }

    private static Set<String> suffixesIn(ApplicationContext application) {
        Set<String> suffixes = new HashSet<>();
        MessageSource source =
                application.getBean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME, MessageSource.class);
        while (source != null) {
            if (source instanceof AbstractResourceBasedMessageSource bundles) {
                for (String name : bundles.getBasenameSet()) {
                    String location = source instanceof ResourceBundleMessageSource
                            ? "classpath:" + name.replace('.', '/')
                            : name;
                    addSuffixes(location.replaceFirst("^classpath:", "classpath*:"), application, suffixes);
                }
            }
            source = source instanceof HierarchicalMessageSource child ? child.getParentMessageSource() : null;
        }
        return suffixes;
    }

    private static void addSuffixes(String location, ApplicationContext application, Set<String> suffixes) {
        String basename = location.substring(Math.max(location.lastIndexOf('/'), location.lastIndexOf(':')) + 1);
        try {
            for (Resource file : application.getResources(location + "_*.*")) {
                String name = StringUtils.stripFilenameExtension(Objects.requireNonNullElse(file.getFilename(), ""));
                if (name.startsWith(basename)) {
                    suffixes.add(name.substring(basename.length()));
                }
            }
        } catch (IOException e) {
            LogFactory.getLog(MessageLocales.class)
                    .warn(
                            "Cannot list the message bundles " + location + ", so those for unusual locales go unused",
                            e);
        }
    }
}
