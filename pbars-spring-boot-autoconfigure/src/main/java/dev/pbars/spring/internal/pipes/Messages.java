package dev.pbars.spring.internal.pipes;

import dev.pbars.PipeContext;
import dev.pbars.internal.spi.Extensions;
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

/** The application's {@link MessageSource}, in the visitor's language. */
public final class Messages {
    private final ApplicationContext application;

    public Messages(ApplicationContext application) {
        this.application = application;
    }

    /** Null for an unknown key. */
    @Nullable
    public String find(String key, Object[] arguments, PipeContext context) {
        return application.getMessage(key, arguments, null, locale(context));
    }

    /** An error that has no message of its own shows its code, so that a rejected form still comes back. */
    public String resolve(MessageSourceResolvable error, PipeContext context) {
        try {
            return application.getMessage(error, locale(context));
        } catch (NoSuchMessageException e) {
            String[] codes = error.getCodes();
            return codes == null || codes.length == 0 ? "" : codes[codes.length - 1];
        }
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

    /** The culture is about numbers and dates, so it decides only where nobody has asked for a language. */
    private static Locale locale(PipeContext context) {
        ViewState view = ViewState.of(context);
        if (view != null) {
            return view.locale();
        }
        boolean inRequest = LocaleContextHolder.getLocaleContext() != null;
        return inRequest && !Extensions.hasOwnLocale(context) ? LocaleContextHolder.getLocale() : context.locale();
    }
}
