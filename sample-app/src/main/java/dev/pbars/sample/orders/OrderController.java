package dev.pbars.sample.orders;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class OrderController {
    private final Orders orders;

    OrderController(Orders orders) {
        this.orders = orders;
    }

    @GetMapping("/orders")
    String list(
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "1") int page,
            @RequestHeader(name = "HX-Request", defaultValue = "false") boolean htmx,
            Model model) {
        model.addAttribute("orders", orders.search(q.strip(), page));
        return htmx ? "orders/list :: table" : "orders/list";
    }

    @GetMapping("/orders/{id}")
    String invoice(@PathVariable long id, Model model) {
        model.addAttribute("order", orders.get(id));
        return "orders/invoice";
    }

    /** The view's extension picks both its encoding and its content type. */
    @GetMapping("/orders/{id}/invoice.{extension:txt|csv}")
    String export(@PathVariable long id, @PathVariable String extension, Model model) {
        model.addAttribute("order", orders.get(id));
        return "orders/invoice." + extension;
    }
}
