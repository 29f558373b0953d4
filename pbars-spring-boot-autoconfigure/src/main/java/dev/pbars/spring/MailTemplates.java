package dev.pbars.spring;

import dev.pbars.TemplateException;
import dev.pbars.TemplateNotFoundException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Renders the templates under {@code mail/} as mails. The bean needs no request, and is safe to share between threads.
 *
 * <pre>{@code
 * MimeMessage message = sender.createMimeMessage();
 * templates.render("welcome", member, Locale.GERMAN).applyTo(message);
 * }</pre>
 */
public interface MailTemplates {
    /**
     * Renders {@code mail/NAME.html} as the calling thread's tenant sees it, in {@code mail/_layout.html} if there is one.
     * The model may be a map, a record, a bean or null.
     *
     * @throws TemplateNotFoundException if there is no such template
     * @throws TemplateException if a template fails
     * @throws IllegalArgumentException if the name leads out of {@code mail/}
     */
    RenderedMail render(String name, @Nullable Object model, Locale locale);
}
