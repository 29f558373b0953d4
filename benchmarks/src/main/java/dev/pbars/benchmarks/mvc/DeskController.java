package dev.pbars.benchmarks.mvc;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.generated.precompiled.desk.JteformGenerated;
import gg.jte.generated.precompiled.desk.JtelistGenerated;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.Utf8ByteOutput;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Controller;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;

/** Serves {@link Desk}'s pages through each engine, as {@code /orders/pbars/list}. */
@Controller
public class DeskController {
    private static final String HTML = "text/html;charset=UTF-8";
    private static final String RESULT = BindingResult.MODEL_KEY_PREFIX + "contact";

    private interface HtmlView extends View {
        @Override
        default String getContentType() {
            return HTML;
        }
    }

    private final Map<String, Map<String, Object>> models =
            Map.of("list", Desk.model("list"), "form", Desk.model("form"));

    @GetMapping("/orders/{engine}/{page}")
    ModelAndView page(@PathVariable String engine, @PathVariable String page) {
        var view = new ModelAndView(engine + "/desk/" + page, Objects.requireNonNull(models.get(page)));
        return engine.equals("thymeleaf") ? view.addObject("menu", Desk.MENU).addObject("path", "/orders") : view;
    }

    /** jte's generated classes are called directly, with no reflection and no copy of the model. */
    @Bean({"jte/desk/list", "jte/desk/form"})
    @SuppressWarnings("unchecked")
    View jteDesk(MessageSource messageSource) {
        return (HtmlView) (given, request, response) -> {
            Map<String, ?> model = Objects.requireNonNull(given);
            var page = new Utf8ByteOutput();
            var out = new OwaspHtmlTemplateOutput(page);
            var visit = new Visit(request, messageSource);
            if (model.get("contact") instanceof Desk.Contact contact) {
                JteformGenerated.render(out, null, visit, contact, (BindingResult) model.get(RESULT));
            } else {
                JtelistGenerated.render(out, null, visit, (List<Desk.Order>) model.get("orders"));
            }
            response.setContentType(HTML);
            response.setContentLength(page.getContentLength());
            page.writeTo(response.getOutputStream());
        };
    }

    @Bean({"handwritten/desk/list", "handwritten/desk/form"})
    View handwrittenDesk(MessageSource messageSource) {
        return (HtmlView) (given, request, response) -> {
            Map<String, ?> model = Objects.requireNonNull(given);
            var desk = new HandwrittenDesk(new Visit(request, messageSource));
            byte[] page = (model.get("contact") instanceof Desk.Contact contact
                            ? desk.form(contact, (BindingResult) Objects.requireNonNull(model.get(RESULT)))
                            : desk.list((List<?>) Objects.requireNonNull(model.get("orders"))))
                    .getBytes(UTF_8);
            response.setContentType(HTML);
            response.setContentLength(page.length);
            response.getOutputStream().write(page);
        };
    }
}
