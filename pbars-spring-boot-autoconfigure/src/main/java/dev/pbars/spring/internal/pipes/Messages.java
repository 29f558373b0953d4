package dev.pbars.spring.internal.pipes;

import dev.pbars.PipeContext;
import dev.pbars.internal.pipes.RenderContext;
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

    public Messages(ApplicationContext application) {
        this.application = application;
        locales = new MessageLocales(application);
    }

    /** Null for an unknown key. */
    @Nullable
    public String find(String key, Object[] arguments, PipeContext context) {
        return application.getMessage(key, arguments, null, locale(context));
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
    private static Locale askedLocale(PipeContext context) {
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
