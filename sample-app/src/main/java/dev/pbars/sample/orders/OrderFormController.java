package dev.pbars.sample.orders;

import jakarta.validation.Valid;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class OrderFormController {
    private final Orders orders;

    OrderFormController(Orders orders) {
        this.orders = orders;
    }

    @ModelAttribute
    void choices(Model model) {
        model.addAttribute("customers", orders.customers());
        model.addAttribute("products", orders.products());
    }

    @GetMapping({"/orders/new", "/orders/{id}/edit"})
    String edit(@PathVariable Optional<Long> id, Model model) {
        model.addAttribute("form", id.map(orders::get).map(OrderForm::of).orElseGet(OrderForm::blank));
        return "orders/form";
    }

    @PostMapping({"/orders/new", "/orders/{id}/edit"})
    String save(
            @PathVariable Optional<Long> id,
            @Valid @ModelAttribute("form") OrderForm form,
            BindingResult result,
            RedirectAttributes redirect) {
        if (!result.hasErrors()) {
            checkChoices(form, result);
        }
        if (result.hasErrors()) {
            return "orders/form";
        }
        long saved = id.map(orders::get).map(Order::id).orElseGet(orders::nextId);
        orders.save(saved, form);
        redirect.addFlashAttribute("notice", "order.saved");
        return "redirect:/orders/" + saved;
    }

    private void checkChoices(OrderForm form, BindingResult result) {
        if (orders.customers().stream().map(Customer::id).noneMatch(id -> id.equals(form.customerId()))) {
            result.rejectValue("customerId", "NotNull");
        }
        if (orders.products().stream().allMatch(product -> form.quantityOf(product) == 0)) {
            result.reject("order.empty");
        }
    }
}
