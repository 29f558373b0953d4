package dev.pbars.spring.internal.view;

import dev.pbars.ConverterSettings;
import dev.pbars.PBarsCompiler;
import dev.pbars.Renderer;
import dev.pbars.internal.access.Hooks;
import dev.pbars.spring.PBarsViewResolver;
import dev.pbars.spring.TenantResolver;
import dev.pbars.spring.internal.pipes.MessageLocales;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletResponseWrapper;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TimeZone;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.SimpleTimeZoneAwareLocaleContext;
import org.springframework.http.MediaType;
import org.springframework.validation.BindingResult;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitterReturnValueHandler;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.view.FragmentsRendering;

/** Renders one template, or one of its fragments, into a response. */
record PBarsView(
        PBarsCompiler compiler,
        String template,
        @Nullable String fragment,
        Locale locale,
        MessageLocales locales,
        ViewVariables variables,
        long bufferSize)
        implements View {
    private static final Log LOG = LogFactory.getLog(PBarsViewResolver.class);

    /** Boot gives an error view these only as its settings say, and devtools turns them on for development alone. */
    private static final List<String> OPTIONAL_IN_ERRORS = List.of("message", "trace", "errors", "exception", "path");

    /** Under a browser's Accept header, content negotiation would pass over a view that declared another type than HTML. */
    @Override
    public String getContentType() {
        String type = ContentTypes.ofTemplate(template);
        return type.equals(MediaType.TEXT_HTML_VALUE) ? type : MediaType.ALL_VALUE;
    }

    @Override
    public void render(@Nullable Map<String, ?> model, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        LocaleContext ofThread = LocaleContextHolder.getLocaleContext();
        TenantResolver outer = ViewTenant.swap(RequestTenant.forViewOf(request));
        try {
            // Spring's formatters, which Field uses, read the thread's locale. An event's thread has the sender's.
            if (isEvent(response)) {
                LocaleContextHolder.setLocaleContext(new SimpleTimeZoneAwareLocaleContext(
                        locales.bounded(locale), RequestContextUtils.getTimeZone(request)));
            } else {
                boundThreadLocale();
            }
            write(model == null ? Map.of() : model, request, response);
        } finally {
            ViewTenant.swap(outer);
            if (!Objects.equals(LocaleContextHolder.getLocaleContext(), ofThread)) {
                LocaleContextHolder.setLocaleContext(ofThread);
            }
        }
    }

    private void boundThreadLocale() {
        Locale asked = LocaleContextHolder.getLocale();
        Locale bounded = locales.bounded(asked);
        if (!bounded.equals(asked)) {
            LocaleContextHolder.setLocale(bounded);
        }
    }

    private void write(Map<String, ?> attributes, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        boolean oneOfSeveral = isPartOfFragmentsRendering(response);
        String type = ContentTypes.ofTemplate(template);
        ResponseBuffer body = new ResponseBuffer(bufferSize, pageIsWhole -> {
            if ((!pageIsWhole || oneOfSeveral) && type.contains("html") && !response.isCommitted()) {
                variables.prepareForLaterForms(request);
            }
            variables.policy().send(request, response);
            return WriterStream.open(request, response, ContentTypes.ofResponse(type, request, response));
        });
        boolean failed = true;
        try {
            Renderer renderer =
                    renderer(request, oneOfSeveral).withVariables(variables.of(request, attributes, locale));
            boolean isPage = fragment == null && !oneOfSeveral && type.equals(MediaType.TEXT_HTML_VALUE);
            OutputStream page = body;
            if (isPage && request.getAttribute(PageFilter.ATTRIBUTE) instanceof PageFilter filter) {
                // The filter adds a script, which needs the nonce before the header is sent.
                variables.policy().nonce(request);
                page = filter.around(body, request, template);
            }
            renderer.render(readable(attributes, request), page);
            page.close();
            body.finish();
            failed = false;
        } catch (IOException | UncheckedIOException e) {
            if (!body.isDisconnected()) {
                throw e;
            }
            failed = false;
            LOG.debug("The client left during " + template + ": " + e);
        } finally {
            // The sender of an event and the page around an include may catch the failure, and go on with the response.
            if (failed
                    && (body.isReleased() || oneOfSeveral)
                    && !isEvent(response)
                    && request.getDispatcherType() != DispatcherType.INCLUDE) {
                CutPages.abandon(request, response);
            }
        }
    }

    private Renderer renderer(HttpServletRequest request, boolean oneOfSeveral) {
        Renderer renderer = compiler.load(template);
        if (fragment != null) {
            renderer = renderer.fragment(fragment);
        } else if (oneOfSeveral) {
            renderer = renderer.withoutLayout();
        }
        ConverterSettings settings = Hooks.of(compiler).options().converterSettings();
        if (settings.culture() == null) {
            renderer = renderer.withLocale(locales.bounded(locale));
        }
        TimeZone zone = settings.timeZone() == null ? RequestContextUtils.getTimeZone(request) : null;
        return zone == null ? renderer : renderer.withTimeZone(zone.toZoneId());
    }

    /** Spring gives a view no sign of it but the wrapper that it puts around the response. */
    private static boolean isPartOfFragmentsRendering(HttpServletResponse response) {
        return response instanceof ServletResponseWrapper
                && FragmentsRendering.class.isAssignableFrom(response.getClass().getNestHost());
    }

    /** An emitter's wrapper lies just inside that of the fragments. */
    private static boolean isEvent(HttpServletResponse response) {
        return response instanceof ServletResponseWrapper fragments
                && fragments.getResponse().getClass().getNestHost() == ResponseBodyEmitterReturnValueHandler.class;
    }

    /** The path variables, as in Spring's own views, and the model less its binding results, which only Field reads. */
    private Map<?, ?> readable(Map<String, ?> attributes, HttpServletRequest request) {
        Map<Object, @Nullable Object> readable = new LinkedHashMap<>(2 * attributes.size() + 2);
        if (request.getAttribute(View.PATH_VARIABLES) instanceof Map<?, ?> pathVariables) {
            readable.putAll(pathVariables);
        }
        attributes.forEach((name, value) -> {
            if (!name.startsWith(BindingResult.MODEL_KEY_PREFIX)) {
                readable.put(name, value);
            }
        });
        if (isErrorView(request)) {
            Set<String> inHeader = Hooks.of(compiler).headerNames(template);
            OPTIONAL_IN_ERRORS.stream()
                    .filter(name -> !inHeader.contains(name))
                    .forEach(name -> readable.putIfAbsent(name, null));
        }
        return readable;
    }

    /** An exception handler or a test may render one of Boot's error templates without the server's error dispatch. */
    private boolean isErrorView(HttpServletRequest request) {
        return request.getDispatcherType() == DispatcherType.ERROR
                || template.startsWith("error/")
                || template.startsWith("error.");
    }

    @Override
    public String toString() {
        return "PBars view " + template + (fragment == null ? "" : " :: " + fragment);
    }
}
