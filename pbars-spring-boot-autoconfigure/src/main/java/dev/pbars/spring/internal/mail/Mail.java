package dev.pbars.spring.internal.mail;

import dev.pbars.spring.RenderedMail;
import dev.pbars.spring.internal.files.StaticFiles;
import jakarta.mail.internet.MimeMessage;
import java.util.Objects;

/**
 * A rendered mail. It must load without Jakarta Mail, so all that uses the library is in {@link MimeParts}. It is no
 * record, whose {@code toString} would put a password-reset link into a log.
 */
final class Mail implements RenderedMail {
    private final String template;
    private final String subject;
    private final String html;
    private final String text;
    private final StaticFiles files;

    Mail(String template, String subject, String html, String text, StaticFiles files) {
        this.template = template;
        this.subject = subject;
        this.html = html;
        this.text = text;
        this.files = files;
    }

    @Override
    public String subject() {
        return subject;
    }

    @Override
    public String html() {
        return html;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public void applyTo(MimeMessage message) {
        new MimeParts(template, this, files).applyTo(Objects.requireNonNull(message, "message"));
    }

    @Override
    public String toString() {
        return "a mail from " + template;
    }
}
