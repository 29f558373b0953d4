package dev.pbars.spring;

import jakarta.mail.internet.MimeMessage;

/** What {@link MailTemplates} made of a template. It is immutable, and only {@link #applyTo} needs Jakarta Mail. */
public interface RenderedMail {
    /** The section {@code subject} as plain text on one line; empty when there is none. */
    String subject();

    /** The HTML part. */
    String html();

    /** The text part: {@code mail/NAME.txt}, or else the HTML's text with each link's URL. */
    String text();

    /**
     * Sets the message's subject, unless that is empty, and both parts, in UTF-8. It adds the static files that the HTML
     * names with {@code cid:}. The attachments and inline parts of a multipart message stay.
     *
     * @throws IllegalStateException if such a file is missing, or the message cannot be changed
     */
    void applyTo(MimeMessage message);
}
