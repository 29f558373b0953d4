package com.example.shop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Import;
import org.springframework.security.test.context.support.WithMockUser;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

@WebMvcTest(ShopController.class)
@Import(ShopPipes.class)
@WithMockUser("ada")
class ShopControllerTest {
    @Autowired
    MockMvcTester mvc;

    @Test
    void aViewRendersInItsLayoutWithTheImportedPipes() {
        assertThat(mvc.get().uri("/products"))
                .hasStatusOk()
                .bodyText()
                .contains("<title>Products - Harbour Tools</title>", "<p id=\"user\">ada</p>", "★★★☆☆", "#0007");
    }

    @Test
    void aFormHasItsFieldAndToken() {
        assertThat(mvc.get().uri("/newsletter")).bodyText().contains("name=\"email\"", "name=\"_csrf\"");
    }

    @Test
    void aPipeThatWasNotImportedSaysSo() {
        assertThat(mvc.get().uri("/sale")).failure().hasStackTraceContaining("so @Import its bean");
    }
}
