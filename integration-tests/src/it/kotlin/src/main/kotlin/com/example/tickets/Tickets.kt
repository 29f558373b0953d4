package com.example.tickets

import dev.pbars.Argument
import dev.pbars.Pipe
import dev.pbars.PipeMethod
import org.springframework.boot.autoconfigure.SpringBootApplication
import org.springframework.context.annotation.Bean
import org.springframework.stereotype.Component

@JvmInline
value class TicketId(val value: Long)

@JvmInline
value class Email(val address: String)

enum class Priority(val hours: Int) { LOW(72), HIGH(4) }

sealed interface Event

data class Comment(val text: String) : Event

data class Assigned(val to: Person) : Event

data object Closed : Event {
    val reason = "done"
}

data class Person(val name: String, val email: Email?)

data class Ticket(
    val id: TicketId,
    var title: String,
    val owner: Person?,
    val isOpen: Boolean,
    val isBilled: Boolean?,
    val priority: Priority,
    val events: List<Event>,
    val hours: Map<String, Int>,
    private val secret: String,
) {
    val isUrgent get() = isOpen && priority == Priority.HIGH

    val slug by lazy { title.lowercase().replace(' ', '-') }
}

@Component
class TicketPipes {
    @PipeMethod
    fun initials(name: String?, @Argument(defaultValue = ".") mark: String) =
        name?.split(' ')?.joinToString("") { it.take(1) + mark }
}

@SpringBootApplication(proxyBeanMethods = false)
class TicketApplication {
    @Bean
    fun shoutPipe() = Pipe { input, context -> context.toText(input) + "!" }
}
