package dev.pbars.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class MailIT {
    @Test
    void theStarterAloneRendersMailAndLetsTheApplicationEnd() throws IOException {
        assertThat(JavaProcess.run(0, List.of("-jar", "mail/target/mail-1.jar")))
                .isEqualTo("""
                Dear Fish & Chips Ltd,
                Rope....     9,00
                Anchor.. 1.234,50
                Paid on 01.03.2026: ["Rope","Anchor"]
                <p>Thank you, <strong>Fish &amp; Chips Ltd</strong>.</p>
                """);
    }
}
