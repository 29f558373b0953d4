package dev.pbars.spring.packaged;

import dev.pbars.PBarsCompiler;
import dev.pbars.spring.MailTemplates;
import dev.pbars.spring.RenderedMail;
import java.util.Locale;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** An application with no web library and no mail library. */
@EnableAutoConfiguration
public class MailApplication {
    public static void main(String[] arguments) {
        try (var context = SpringApplication.run(MailApplication.class, arguments)) {
            String source = "{{#template hello.html}} {{'greeting' | Message [name]}} {{'/a' | Url n=[name]}}";
            System.out.println(
                    context.getBean(PBarsCompiler.class).compile(source).render(Map.of("name", "Ada")));
            RenderedMail note =
                    context.getBean(MailTemplates.class).render("note", Map.of("name", "Ada"), Locale.ENGLISH);
            System.out.println(note.subject() + ": " + note.text());
        }
    }
}
