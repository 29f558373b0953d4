package dev.pbars.spring.internal.pipes;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.DelegatingMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.util.function.SingletonSupplier;

/** Keeps messages, but only those of a source that reads each bundle once, as Boot's does by default. */
final class FixedMessages {
    /** Visitors choose the locale, and perhaps the key. Past this many messages, the source is asked. */
    private static final int MOST_KEPT = 20_000;

    private record Key(String code, Locale locale) {}

    private final ApplicationContext application;
    private final SingletonSupplier<Boolean> neverChanges;
    private final Map<Key, MessagePattern> kept = new ConcurrentHashMap<>();

    FixedMessages(ApplicationContext application) {
        this.application = application;
        neverChanges = SingletonSupplier.of(() ->
                isFixed(application.getBean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME, MessageSource.class)));
    }

    /** Null when the source has to be asked. The locale is a bounded one. */
    @Nullable
    MessagePattern find(String code, Locale locale) {
        if (!neverChanges.obtain()) {
            return null;
        }
        Key key = new Key(code, locale);
        MessagePattern message = kept.get(key);
        if (message == null && kept.size() < MOST_KEPT) {
            String text = application.getMessage(code, null, null, locale);
            // A source may give the code itself for one that it lacks.
            if (text != null && !text.equals(code)) {
                message = new MessagePattern(text, locale);
                kept.put(key, message);
            }
        }
        return message;
    }

    /** A subclass may do anything, and one that always uses {@code MessageFormat} does not give its patterns. */
    private static boolean isFixed(@Nullable MessageSource source) {
        if (source == null) {
            return true;
        } else if (source.getClass() == DelegatingMessageSource.class) {
            return isFixed(((DelegatingMessageSource) source).getParentMessageSource());
        } else if (source.getClass() != ResourceBundleMessageSource.class) {
            return false;
        }
        try {
            // The getters of these settings are protected.
            DirectFieldAccessor settings = new DirectFieldAccessor(source);
            return settings.getPropertyValue("cacheMillis") instanceof Long millis
                    && millis < 0
                    && Boolean.FALSE.equals(settings.getPropertyValue("alwaysUseMessageFormat"))
                    && settings.getPropertyValue("commonMessages") == null
                    && isFixed(((ResourceBundleMessageSource) source).getParentMessageSource());
        } catch (BeansException unreadable) {
            return false;
        }
    }
}
