package dev.pbars.spring.internal.pipes;

import dev.pbars.PipeContext;
import dev.pbars.internal.pipes.RenderContext;
import java.util.Arrays;
import java.util.Date;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.AbstractResourceBasedMessageSource;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.util.ObjectUtils;

/** The application's {@link MessageSource}, in the visitor's language. */
public final class Messages {
    /** As a default message, it tells that no code had a message. */
    private static final String NO_MESSAGE = "pbars:no-message";

    private final ApplicationContext application;
    private final MessageLocales locales;
    private final FixedMessages fixed;

    public Messages(ApplicationContext application) {
        this.application = application;
        locales = new MessageLocales(application);
        fixed = new FixedMessages(application);
    }

    /** Null for an unknown key. */
    @Nullable
    public String find(String key, Object[] arguments, PipeContext context) {
        Locale locale = locale(context);
        MessagePattern kept = fixed.find(key, locale);
        return kept != null && arguments.length == 0
                ? kept.source()
                : application.getMessage(key, arguments, null, locale);
    }

    /** The message if its source can never change it, else null. */
    @Nullable
    MessagePattern kept(String key, Locale asked) {
        return fixed.find(key, locales.bounded(asked));
    }

    /** Asks the source, with the template's own values as the arguments. Null for an unknown key. */
    @Nullable
    String ask(String key, @Nullable Object[] values, PipeContext context) {
        Locale locale = locale(context);
        Object[] plain = new Object[values.length];
        boolean hasMoments = false;
        for (int i = 0; i < plain.length; i++) {
            plain[i] = MessagePattern.plain(values[i], context);
            hasMoments |= Moments.isOne(values[i]);
        }
        if (!hasMoments) {
            return application.getMessage(key, plain, null, locale);
        }
        // No one object serves both {0} and {0,date}, so the pattern is needed. Spring's sources give it for no
        // arguments.
        String source = application.getMessage(key, null, null, locale);
        MessagePattern pattern = source == null ? null : new MessagePattern(source, locale);
        if (pattern != null && pattern.formatsMoments()) {
            return pattern.format(values, context);
        }
        try {
            // Only an element that formats a date refuses text.
            Object[] texts = plain.clone();
            Arrays.setAll(texts, i -> plain[i] instanceof Date ? "" : plain[i]);
            String message = application.getMessage(key, texts, null, locale);
            return Arrays.equals(texts, plain) ? message : application.getMessage(key, plain, null, locale);
        } catch (IllegalArgumentException wantsDates) {
            // The source keeps its pattern to itself, and formats in the machine's time zone.
            for (int i = 0; i < plain.length; i++) {
                Object value = values[i];
                if (value != null && Moments.isOne(value)) {
                    plain[i] = Moments.shownAs(value, context.timeZone());
                }
            }
            return application.getMessage(key, plain, null, locale);
        }
    }

    /** An error that has no message of its own shows its code, so that a rejected form still comes back. */
    public String resolve(MessageSourceResolvable error, PipeContext context) {
        try {
            return message(error, locale(context));
        } catch (NoSuchMessageException e) {
            String[] codes = error.getCodes();
            return codes == null || codes.length == 0 ? "" : codes[codes.length - 1];
        }
    }

    /**
     * A message source keeps each default message that it has filled in, and that of a binding error quotes what the
     * visitor typed. So a source that is thrown away fills it in.
     */
    private String message(MessageSourceResolvable error, Locale locale) {
        if (error.getDefaultMessage() == null || ObjectUtils.isEmpty(error.getArguments())) {
            return application.getMessage(error, locale);
        }
        String message = application.getMessage(
                new DefaultMessageSourceResolvable(error.getCodes(), error.getArguments(), NO_MESSAGE), locale);
        if (!message.equals(NO_MESSAGE)) {
            return message;
        }
        StaticMessageSource once = new StaticMessageSource();
        once.setParentMessageSource(
                application.getBean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME, MessageSource.class));
        return once.getMessage(error, locale);
    }

    /** For suggestions; a source that is not made of resource bundles cannot be listed. */
    Set<String> keys(PipeContext context) {
        Set<String> keys = new TreeSet<>();
        if (application.getBean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME)
                instanceof AbstractResourceBasedMessageSource bundles) {
            bundles.getBasenameSet()
                    .forEach(name -> keys.addAll(keysOf(name.replaceFirst("^classpath:/?", ""), locale(context))));
        }
        return keys;
    }

    private Set<String> keysOf(String bundle, Locale locale) {
        try {
            ClassLoader loader =
                    Objects.requireNonNullElse(application.getClassLoader(), Messages.class.getClassLoader());
            return ResourceBundle.getBundle(bundle, locale, loader).keySet();
        } catch (MissingResourceException e) {
            return Set.of();
        }
    }

    private Locale locale(PipeContext context) {
        return locales.bounded(askedLocale(context));
    }

    /** The culture is about numbers and dates, so it decides only where nobody has asked for a language. */
    static Locale askedLocale(PipeContext context) {
        ViewState view = ViewState.of(context);
        if (view != null) {
            return view.locale();
        }
        boolean inRequest = LocaleContextHolder.getLocaleContext() != null;
        return inRequest && !RenderContext.of(context).hasOwnLocale()
                ? LocaleContextHolder.getLocale()
                : context.locale();
    }
}
