package dev.pbars.spring;

import dev.pbars.PipeContext;

/** The context path of a view's request, and the configured one in any other render. */
record ContextPath(String configured) {
    /** The URL with the context path, if it starts at the application's root. */
    String addTo(String url, PipeContext context) {
        ViewState view = ViewState.of(context);
        return UrlText.isRooted(url) ? (view == null ? configured : view.contextPath()) + url : url;
    }
}
