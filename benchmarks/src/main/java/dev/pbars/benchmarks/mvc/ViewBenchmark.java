package dev.pbars.benchmarks.mvc;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.benchmarks.Sink;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;

/** Warm renders per millisecond through each engine's {@link View} in a Boot application, with no server in between. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 3,
        jvmArgs = {"-Xms512m", "-Xmx512m"})
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up methods.
public class ViewBenchmark {
    @Param({"pbars", "jte", "thymeleaf", "handwritten"})
    public String engine;

    @Param({"list", "form"})
    public String page;

    private final Response response = new Response();
    private ConfigurableApplicationContext context;
    private LocaleResolver locales;
    private MockHttpServletRequest request;
    private Map<String, Object> model;
    private View view;

    @Setup
    public void start() throws Exception {
        context = SpringApplication.run(TableApplication.class);
        locales = context.getBean(LocaleResolver.class);
        request = new MockHttpServletRequest(
                ((WebApplicationContext) context).getServletContext(), "GET", "/orders/" + engine + "/" + page);
        request.setPreferredLocales(List.of(Locale.US));
        ModelAndView handled = context.getBean(DeskController.class).page(engine, page);
        String name = Objects.requireNonNull(handled.getViewName());
        model = handled.getModel();
        LocaleContextHolder.setLocale(Locale.US);
        RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(request, response));
        view = Objects.requireNonNull(
                context.getBean("viewResolver", ViewResolver.class).resolveViewName(name, Locale.US));
    }

    @TearDown
    public void stop() {
        context.close();
    }

    /** Nothing that an engine left in the request is there for the next. */
    @Benchmark
    public Sink render() throws Exception {
        request.clearAttributes();
        response.contentType = null;
        request.setAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE, context);
        request.setAttribute(DispatcherServlet.LOCALE_RESOLVER_ATTRIBUTE, locales);
        view.render(model, request, response);
        response.writer.flush();
        return response.sink;
    }

    /** Spring's mock parses each header and writes byte by byte, which would take longer than the page. */
    private static final class Response extends MockHttpServletResponse {
        private final Sink sink = new Sink();
        private final PrintWriter writer = new PrintWriter(new OutputStreamWriter(sink, UTF_8));
        private @Nullable String contentType;

        private final ServletOutputStream stream = new ServletOutputStream() {
            @Override
            public void write(int value) {
                sink.write(value);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                sink.write(bytes, offset, length);
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setWriteListener(WriteListener listener) {
                throw new UnsupportedOperationException();
            }
        };

        @Override
        public ServletOutputStream getOutputStream() {
            return stream;
        }

        @Override
        public PrintWriter getWriter() {
            return writer;
        }

        @Override
        public void setContentType(@Nullable String type) {
            contentType = type;
        }

        @Override
        public @Nullable String getContentType() {
            return contentType;
        }

        @Override
        public void setContentLength(int length) {}

        @Override
        public void setLocale(@Nullable Locale locale) {}
    }
}
