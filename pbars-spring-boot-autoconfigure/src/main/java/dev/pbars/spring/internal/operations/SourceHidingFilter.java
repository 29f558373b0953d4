package dev.pbars.spring.internal.operations;

import dev.pbars.TemplateException;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.Collections;

/**
 * Keeps template source from the application's error page, which may be set to show messages and stack traces. The
 * container has logged the whole failure by the time that it asks for that page.
 */
final class SourceHidingFilter implements Filter {
    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        // Boot and Spring MVC each keep the exception under a name of their own.
        for (String name : Collections.list(request.getAttributeNames())) {
            TemplateException failure =
                    request.getAttribute(name) instanceof Throwable thrown ? Failures.templateFailureIn(thrown) : null;
            if (failure != null) {
                TemplateException plain = placeOnly(failure);
                request.setAttribute(name, plain);
                if (name.equals(RequestDispatcher.ERROR_EXCEPTION)) {
                    request.setAttribute(RequestDispatcher.ERROR_MESSAGE, plain.getMessage());
                }
            }
        }
        chain.doFilter(request, response);
    }

    /** The description goes too, since it quotes the template. */
    private static TemplateException placeOnly(TemplateException failure) {
        String message = failure.templateName() + ":" + failure.line() + ":" + failure.column()
                + ": the template failed; the log says why";
        TemplateException plain =
                new TemplateException(message, failure.templateName(), failure.line(), failure.column(), null);
        plain.setStackTrace(failure.getStackTrace());
        return plain;
    }
}
