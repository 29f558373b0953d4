package dev.pbars.spring.internal.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.spring.RenderedMail;
import dev.pbars.spring.internal.files.StaticFiles;
import jakarta.activation.DataHandler;
import jakarta.activation.FileTypeMap;
import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.IOException;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Writes a mail into a message as {@code related(alternative(text, html), images)}, the shape of Spring's own helper. */
record MimeParts(String template, RenderedMail mail, StaticFiles files) {
    private static final String CHARSET = UTF_8.name();

    /** A header's line has at most 998 characters, and the library folds one only at a space. */
    private static final int LONGEST_PLAIN_SUBJECT = 900;

    /** So many characters always fit the 75 that RFC 2047 allows an encoded word. */
    private static final int CHARACTERS_IN_A_WORD = 9;

    void applyTo(MimeMessage message) {
        try {
            setBody(message);
            setSubject(message, mail.subject());
        } catch (MessagingException | IOException e) {
            throw new IllegalStateException("cannot put " + template + " into the message: " + e.getMessage(), e);
        }
    }

    /** The containers that the message has already are filled in place, since whoever made them may add to them later. */
    private void setBody(MimeMessage message) throws MessagingException, IOException {
        MimeMultipart mixed = multipart(message, "mixed");
        MimeMultipart related =
                multipart(mixed != null && mixed.getCount() > 0 ? mixed.getBodyPart(0) : message, "related");
        List<MimeBodyPart> images = images(related);
        MimeMultipart body = new MimeMultipart("alternative", text(mail.text(), "plain"), text(mail.html(), "html"));
        if (related != null || !images.isEmpty()) {
            MimeMultipart container = related == null ? new MimeMultipart("related") : related;
            putFirst(container, body);
            for (MimeBodyPart image : images) {
                container.addBodyPart(image);
            }
            body = container;
        }
        if (related == null && mixed != null) {
            putFirst(mixed, body);
        } else if (related == null) {
            message.setContent(body);
        }
    }

    private static @Nullable MimeMultipart multipart(Part part, String subtype) throws MessagingException, IOException {
        DataHandler content = part.getDataHandler();
        return content.getContentType().startsWith("multipart/" + subtype)
                ? (MimeMultipart) content.getContent()
                : null;
    }

    /** Takes the place of the text that is there, which unlike an attachment or an image has no disposition. */
    private static void putFirst(MimeMultipart container, MimeMultipart content) throws MessagingException {
        if (container.getCount() > 0
                && container.getBodyPart(0) instanceof MimeBodyPart first
                && first.getDisposition() == null
                && first.getContentID() == null) {
            container.removeBodyPart(0);
        }
        MimeBodyPart part = new MimeBodyPart();
        part.setContent(content);
        container.addBodyPart(part, 0);
    }

    private static MimeBodyPart text(String text, String subtype) throws MessagingException {
        MimeBodyPart part = new MimeBodyPart();
        part.setText(text, CHARSET, subtype);
        return part;
    }

    private List<MimeBodyPart> images(@Nullable MimeMultipart present) throws MessagingException {
        List<MimeBodyPart> images = new ArrayList<>();
        for (ContentId id : ContentId.allIn(mail.html())) {
            if (present == null || present.getBodyPart(id.header()) == null) {
                images.add(image(id));
            }
        }
        return images;
    }

    private MimeBodyPart image(ContentId id) throws MessagingException {
        String path = files.resolve(id.name())
                .orElseThrow(() -> new IllegalStateException(
                        template + " shows cid:" + id.name() + ", but there is no such static file in " + files));
        String type = Objects.requireNonNullElseGet(
                URLConnection.guessContentTypeFromName(path),
                () -> FileTypeMap.getDefaultFileTypeMap().getContentType(path));
        MimeBodyPart part = new MimeBodyPart();
        part.setDataHandler(new DataHandler(new ByteArrayDataSource(files.read(path), type)));
        part.setContentID(id.header());
        part.setDisposition(Part.INLINE);
        part.setFileName(StringUtils.getFilename(path));
        // Left to itself, the library sends a file of ASCII as lines of text, whose ends the servers change.
        part.setHeader("Content-Transfer-Encoding", "base64");
        return part;
    }

    /** The library leaves ASCII as it is, even where a reader would take it for an encoded word and show something else. */
    private static void setSubject(MimeMessage message, String subject) throws MessagingException {
        if (subject.contains("=?") || subject.length() > LONGEST_PLAIN_SUBJECT) {
            message.setHeader("Subject", encodedWords(subject));
        } else if (!subject.isEmpty()) {
            message.setSubject(subject, CHARSET);
        }
    }

    private static String encodedWords(String text) {
        int[] characters = text.codePoints().toArray();
        StringJoiner words = new StringJoiner("\r\n ");
        for (int at = 0; at < characters.length; at += CHARACTERS_IN_A_WORD) {
            String word = new String(characters, at, Math.min(CHARACTERS_IN_A_WORD, characters.length - at));
            words.add("=?UTF-8?B?" + Base64.getEncoder().encodeToString(word.getBytes(UTF_8)) + "?=");
        }
        return words.toString();
    }
}
