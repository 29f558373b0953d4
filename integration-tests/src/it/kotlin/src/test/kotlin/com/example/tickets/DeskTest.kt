package com.example.tickets

import dev.pbars.PBarsCompiler
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.springframework.beans.factory.annotation.Autowired
import org.springframework.boot.test.context.SpringBootTest

@SpringBootTest
class DeskTest(@param:Autowired private val compiler: PBarsCompiler) {
    @Test
    fun `views are checked against a Kotlin controller`() {
        assertThat(compiler.diagnoseAll().map { it.replacement().orElse(it.message()) })
            .containsExactly("name", "title", "ticket")
    }
}
