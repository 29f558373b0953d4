package dev.pbars.benchmarks.mvc;

import dev.pbars.benchmarks.pages.Page;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.Utf8ByteOutput;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.server.context.WebServerPortFileWriter;
import org.springframework.context.annotation.Bean;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.view.AbstractView;

/** Serves one page through three engines, on a free port of the loopback address. */
@SpringBootApplication(proxyBeanMethods = false)
@Controller
public class TableApplication {
    private final Map<String, Object> variables = Page.TABLE.model(1).variables();

    /** Writes the port, once it is open, to the file that the system property {@code PORTFILE} names. */
    public static void main(String[] args) {
        var application = new SpringApplication(TableApplication.class);
        application.addListeners(new WebServerPortFileWriter());
        application.run(args);
    }

    @GetMapping("/pbars")
    ModelAndView pbars() {
        return new ModelAndView("pbars/table", variables);
    }

    @GetMapping("/thymeleaf")
    ModelAndView thymeleaf() {
        return new ModelAndView("thymeleaf/table", variables);
    }

    @GetMapping("/jte")
    ModelAndView jte() {
        return new ModelAndView("jte/table", variables);
    }

    /** jte's own starter writes characters, and so would decode the binary content only to have it encoded again. */
    @Bean("jte/table")
    View jteView() {
        TemplateEngine engine = TemplateEngine.createPrecompiled(ContentType.Html);
        var view = new AbstractView() {
            @Override
            protected void renderMergedOutputModel(
                    Map<String, Object> model, HttpServletRequest request, HttpServletResponse response)
                    throws IOException {
                var page = new Utf8ByteOutput();
                engine.render("table.jte", model, page);
                response.setContentType(getContentType());
                response.setContentLength(page.getContentLength());
                page.writeTo(response.getOutputStream());
            }
        };
        view.setContentType("text/html;charset=UTF-8");
        return view;
    }
}
