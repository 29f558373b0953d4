package com.example.tickets

import org.springframework.stereotype.Controller
import org.springframework.ui.Model
import org.springframework.ui.set
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.RequestParam
import org.springframework.web.servlet.ModelAndView

@Controller
class DeskController {
    private val listView = "desk/list"
    private val tickets = mutableListOf<Ticket>()

    @GetMapping("/tickets")
    fun list(model: Model): String {
        model["tickets"] = tickets
        model.greet()
        return listView
    }

    @GetMapping("/ticket")
    fun show(@RequestParam("title") title: String): ModelAndView =
        tickets.find { it.title == title }?.let { ModelAndView("desk/show", mapOf("ticket" to it, "title" to title)) }
            ?: ModelAndView("redirect:/tickets?title=$title")

    private fun Model.greet(name: String = "Ada") = apply { addAttribute("user", Person(name, null)) }
}
