package dev.pbars.tools.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import dev.pbars.spring.PBarsViewResolver;
import dev.pbars.tools.Main;
import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nz.net.ultraq.thymeleaf.layoutdialect.LayoutDialect;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.http.HttpMethod;
import org.springframework.mock.web.MockServletContext;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.thymeleaf.extras.springsecurity6.dialect.SpringSecurityDialect;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;
import org.thymeleaf.templateresolver.FileTemplateResolver;

/** A Spring MVC application that renders each view with Thymeleaf, and its converted twin with PBars. */
final class BothEngines implements AutoCloseable {
    record Run(int exit, String out) {}

    private final AnnotationConfigWebApplicationContext context = new AnnotationConfigWebApplicationContext();
    private final ThymeleafViewResolver thymeleaf = new ThymeleafViewResolver();
    private final MockMvc mvc;
    final Path converted;
    final Run run;

    BothEngines(Path folder, Map<String, String> templates) throws IOException {
        Path original = folder.resolve("thymeleaf");
        converted = folder.resolve("pbars");
        save(original, templates);
        run = convert(original.toString(), "--out", converted.toString());
        MockServletContext servlet = new MockServletContext();
        servlet.setAttribute(WebApplicationContext.ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE, context);
        context.setServletContext(servlet);
        Map<String, Object> properties =
                Map.of("pbars.prefix", converted.toUri().toString(), "pbars.dev.enabled", false, "pbars.check", "off");
        context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("test", properties));
        context.register(Shop.class);
        context.refresh();
        FileTemplateResolver files = new FileTemplateResolver();
        files.setPrefix(original + "/");
        files.setSuffix(".html");
        files.setCharacterEncoding("UTF-8");
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(files);
        engine.setMessageSource(context);
        engine.addDialect(new LayoutDialect());
        engine.addDialect(new SpringSecurityDialect());
        thymeleaf.setTemplateEngine(engine);
        thymeleaf.setCharacterEncoding("UTF-8");
        thymeleaf.setApplicationContext(context);
        mvc = MockMvcBuilders.webAppContextSetup(context).build();
    }

    static void save(Path folder, Map<String, String> templates) throws IOException {
        for (Map.Entry<String, String> template : templates.entrySet()) {
            Path file = folder.resolve(template.getKey());
            Files.createDirectories(file.getParent());
            Files.writeString(file, template.getValue());
        }
    }

    static Run convert(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int exit = Main.run(
                out,
                out,
                Stream.concat(Stream.of("convert"), Stream.of(arguments)).toArray(String[]::new));
        return new Run(exit, out.toString(UTF_8));
    }

    /** Compares the pages as trees, for each model that Thymeleaf can render, and gives how many those are. */
    int compare(String view) throws Exception {
        int compared = 0;
        for (Map<String, Object> model : Models.all()) {
            Locale locale = compared % 2 == 0 ? Locale.US : Locale.GERMANY;
            String expected;
            try {
                expected = render(thymeleaf, view, model, locale);
            } catch (jakarta.servlet.ServletException failsInThymeleaf) {
                continue;
            }
            String text = Files.readString(converted.resolve(view.split(" ::")[0] + ".html"));
            assertThat(tree(render(context.getBean(PBarsViewResolver.class), view, model, locale)))
                    .as("%s with the model '%s'", text, model.get("model"))
                    .isEqualTo(tree(expected));
            compared++;
        }
        return compared;
    }

    private String render(ViewResolver resolver, String view, Map<String, Object> model, Locale locale)
            throws Exception {
        ModelAndView page = new ModelAndView(resolver.resolveViewName(view, locale), model);
        SecurityContextHolder.getContext().setAuthentication(Models.visitor(model));
        try {
            return mvc.perform(get("/shop/page?q=no")
                            .contextPath("/shop")
                            .locale(locale)
                            .requestAttr("page", page))
                    .andReturn()
                    .getResponse()
                    .getContentAsString(UTF_8);
        } finally {
            SecurityContextHolder.clearContext();
        }
    }

    /** Runs of white space count as one space. Bind adds aria-invalid, which the manual lists as a difference. */
    static String tree(String html) {
        StringBuilder text = new StringBuilder();
        describe(Jsoup.parse(html.replace("\uFEFF", "")), text);
        return text.toString()
                .replaceAll("\\s+", " ")
                .replaceAll(" ?(</?(#root|html|head|body)[^>]*>) ?", "$1")
                .strip();
    }

    private static void describe(Node node, StringBuilder text) {
        if (node instanceof Element element) {
            Map<String, String> attributes = new TreeMap<>();
            element.attributes().forEach(one -> attributes.put(one.getKey(), one.getValue()));
            attributes.remove("aria-invalid");
            text.append('<').append(element.normalName()).append(attributes).append('>');
            element.childNodes().forEach(child -> describe(child, text));
            text.append("</").append(element.normalName()).append('>');
        } else if (node instanceof TextNode words) {
            text.append(words.getWholeText().replace("<", "&lt;"));
        } else if (node instanceof DataNode script) {
            // The engines escape different characters in a script's strings.
            text.append(Pattern.compile("\\\\u(\\p{XDigit}{4})")
                    .matcher(script.getWholeData().replace("\\/", "/").replace("\\\"", "\""))
                    .replaceAll(
                            code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
        } else if (node instanceof Comment comment) {
            text.append("<!--").append(comment.getData()).append("-->");
        }
    }

    @Override
    public void close() {
        context.close();
    }

    @Configuration(proxyBeanMethods = false)
    @Controller
    @EnableWebMvc
    @EnableWebSecurity
    @EnableAutoConfiguration
    static class Shop {
        @Bean
        SecurityFilterChain rules(HttpSecurity http) {
            return http.authorizeHttpRequests(paths -> paths.requestMatchers("/admin")
                            .hasRole("ADMIN")
                            .requestMatchers(HttpMethod.POST, "/pets")
                            .authenticated()
                            .anyRequest()
                            .permitAll())
                    .build();
        }

        @Bean
        static MessageSource messageSource() {
            StaticMessageSource messages = new StaticMessageSource();
            for (Locale locale : List.of(Locale.US, Locale.GERMANY)) {
                messages.addMessages(
                        Map.of("hello", "Hello <b>you</b>", "greet", "Dear {0}, {1}", "size.SMALL", "Tiny"), locale);
            }
            return messages;
        }

        @GetMapping("/page")
        ModelAndView page(HttpServletRequest request) {
            return (ModelAndView) request.getAttribute("page");
        }
    }
}
