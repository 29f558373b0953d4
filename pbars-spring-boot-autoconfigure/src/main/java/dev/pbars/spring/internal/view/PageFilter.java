package dev.pbars.spring.internal.view;

import jakarta.servlet.http.HttpServletRequest;
import java.io.OutputStream;

/** Changes the HTML pages of a request that has one as its {@link #ATTRIBUTE}. */
public interface PageFilter {
    String ATTRIBUTE = PageFilter.class.getName();

    /** For a view to write to and close. Closing it leaves {@code page} open. */
    OutputStream around(OutputStream page, HttpServletRequest request, String template);
}
