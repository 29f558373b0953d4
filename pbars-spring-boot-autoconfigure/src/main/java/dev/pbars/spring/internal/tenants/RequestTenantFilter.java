package dev.pbars.spring.internal.tenants;

import dev.pbars.spring.TenantResolver;
import dev.pbars.spring.internal.view.RequestTenant;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import org.springframework.web.servlet.DispatcherServlet;

/** Remembers the tenant at each call that leads to a later dispatch, while the application still has it on the thread. */
final class RequestTenantFilter implements Filter {
    private final TenantResolver resolver;

    RequestTenantFilter(TenantResolver resolver) {
        this.resolver = resolver;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getDispatcherType() == DispatcherType.REQUEST) {
            RequestTenant.attach(request, resolver);
            chain.doFilter(
                    new AsyncWatch((HttpServletRequest) request),
                    new ErrorWatch((HttpServletResponse) response, request));
            return;
        }
        // When a filter forwards, the interceptors have not yet had their say.
        if (request.getAttribute(DispatcherServlet.WEB_APPLICATION_CONTEXT_ATTRIBUTE) != null) {
            RequestTenant.remember(request);
        }
        chain.doFilter(request, response);
    }

    private static final class AsyncWatch extends HttpServletRequestWrapper {
        AsyncWatch(HttpServletRequest request) {
            super(request);
        }

        @Override
        public AsyncContext startAsync() {
            RequestTenant.rememberForOtherThreads(this);
            return super.startAsync();
        }

        @Override
        public AsyncContext startAsync(ServletRequest request, ServletResponse response) {
            RequestTenant.rememberForOtherThreads(this);
            return super.startAsync(request, response);
        }
    }

    private static final class ErrorWatch extends HttpServletResponseWrapper {
        private final ServletRequest request;

        ErrorWatch(HttpServletResponse response, ServletRequest request) {
            super(response);
            this.request = request;
        }

        @Override
        public void sendError(int status) throws IOException {
            RequestTenant.remember(request);
            super.sendError(status);
        }

        @Override
        public void sendError(int status, String message) throws IOException {
            RequestTenant.remember(request);
            super.sendError(status, message);
        }
    }
}
