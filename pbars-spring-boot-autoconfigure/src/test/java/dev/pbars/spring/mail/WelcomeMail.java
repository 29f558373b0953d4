package dev.pbars.spring.mail;

import dev.pbars.spring.MailTemplates;
import jakarta.mail.Message.RecipientType;
import java.util.Locale;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.stereotype.Service;

@Service
public class WelcomeMail {
    public record Member(String name, String email, String token, Locale language) {}

    private final MailTemplates templates;
    private final JavaMailSender sender;

    WelcomeMail(MailTemplates templates, JavaMailSender sender) {
        this.templates = templates;
        this.sender = sender;
    }

    public void send(Member member) {
        sender.send(message -> {
            message.setFrom("shop@example.com");
            message.setRecipients(RecipientType.TO, member.email());
            templates.render("welcome", member, member.language()).applyTo(message);
        });
    }
}
