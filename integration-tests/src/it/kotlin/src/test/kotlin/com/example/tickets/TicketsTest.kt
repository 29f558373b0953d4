package com.example.tickets

import dev.pbars.CompilerOptions
import dev.pbars.PBarsCompiler
import dev.pbars.TemplateException
import dev.pbars.TemplateRegistry
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows
import org.springframework.beans.factory.annotation.Autowired
import org.springframework.boot.test.context.SpringBootTest

@SpringBootTest
class TicketsTest(@param:Autowired private val compiler: PBarsCompiler) {
    private val ada = Person("Ada Lovelace", Email("ada@example.com"))
    private val ticket = Ticket(
        id = TicketId(42),
        title = "Leaking hull",
        owner = ada,
        isOpen = true,
        isBilled = null,
        priority = Priority.HIGH,
        events = listOf(Comment("Wet"), Assigned(ada), Closed),
        hours = mapOf("pump" to 2, "weld" to 3),
        secret = "hidden",
    )

    private fun render(source: String, model: Any? = ticket) = compiler.compile("inline.txt", source).render(model)

    private fun problems(source: String): List<String> {
        val registry = TemplateRegistry.of(mapOf("a.txt" to "{{#model com.example.tickets.Ticket}}$source"))
        return PBarsCompiler(CompilerOptions.builder().templateRegistry(registry).build()).checkAll().map { it.message() }
    }

    @Test
    fun `a typed template passes the start-up check and renders enums, sealed types and objects`() {
        assertThat(compiler.load("ticket.txt").render(ticket))
            .isEqualTo("#42 Leaking hull (HIGH, 4 h) for Ada Lovelace\n- Wet\n- Ada Lovelace\n- done\n")
    }

    @Test
    fun `a var is read anew by each render`() {
        val renderer = compiler.compile("{{title}}")
        assertThat(renderer.render(ticket)).isEqualTo("Leaking hull")
        ticket.title = "Dry hull"
        assertThat(renderer.render(ticket)).isEqualTo("Dry hull")
    }

    @Test
    fun `a path ends quietly at a null`() {
        assertThat(render("[{{owner.name}}] {{owner.email ?? 'none'}}", ticket.copy(owner = null))).isEqualTo("[] none")
    }

    @Test
    fun `a boolean is read by its Kotlin name`() {
        assertThat(render("{{isOpen}} {{open}} {{isUrgent}} {{isBilled ?? 'unknown'}}")).isEqualTo("true true true unknown")
    }

    @Test
    fun `a property of a value class gives the value that it wraps`() {
        assertThat(render("{{id + 1}} {{owner.email | ToUpper}}")).isEqualTo("43 ADA@EXAMPLE.COM")
    }

    @Test
    fun `a value class that stands alone has its own properties`() {
        assertThat(render("{{#each this}}{{value}} {{/each}}", listOf(TicketId(1), TicketId(2)))).isEqualTo("1 2 ")
    }

    @Test
    fun `delegated properties, maps, pairs and ranges are read`() {
        assertThat(render("{{slug}} {{#each hours}}{{@key}}={{this}} {{/each}}")).isEqualTo("leaking-hull pump=2 weld=3 ")
        assertThat(render("{{first}}: {{second | Join}}", "days" to 1..3)).isEqualTo("days: 1, 2, 3")
    }

    @Test
    fun `a private property and the generated functions are not readable`() {
        for (name in listOf("secret", "component1", "copy")) {
            assertThat(assertThrows<TemplateException> { render("{{this.$name}}") }).hasMessageContaining("no property '$name'")
        }
    }

    @Test
    fun `a function and a lambda are pipes`() {
        assertThat(render("{{owner.name | Initials mark=- | Shout}}{{null | Initials}}")).isEqualTo("A-L-!")
    }

    @Test
    fun `the check follows Kotlin's types`() {
        assertThat(problems("{{id}}{{isOpen}}{{owner.email.length}}{{#each events}}{{this.text}}{{/each}}")).isEmpty()
        assertThat(problems("{{owner.emial}}")).singleElement().asString().contains("Did you mean 'email'?")
        assertThat(problems("{{#each events}}{{this.txet}}{{/each}}")).singleElement().asString().contains("'txet'")
    }
}
