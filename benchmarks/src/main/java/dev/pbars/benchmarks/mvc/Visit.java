package dev.pbars.benchmarks.mvc;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.http.HttpServletRequest;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.validation.FieldError;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.util.UriUtils;

/** The plain Java with which jte's pages and the hand-written ones make links, messages, dates and amounts for one request. */
public final class Visit {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM yyyy");

    private final MessageSource messages;
    private final Locale locale;
    private final String contextPath;
    private final String path;
    private @Nullable DateTimeFormatter dates;
    private @Nullable NumberFormat amounts;

    Visit(HttpServletRequest request, MessageSource messages) {
        this.messages = messages;
        this.locale = RequestContextUtils.getLocale(request);
        this.contextPath = request.getContextPath();
        this.path = request.getRequestURI();
    }

    public String url(String rooted) {
        return contextPath + rooted;
    }

    public String url(String before, Object value, String after) {
        return contextPath + before + UriUtils.encode(value.toString(), UTF_8) + after;
    }

    public boolean isAt(String href) {
        return path.startsWith(href, contextPath.length());
    }

    public String message(String key) {
        return messages.getMessage(key, null, locale);
    }

    public String message(FieldError error) {
        return messages.getMessage(error, locale);
    }

    public String date(LocalDate date) {
        if (dates == null) {
            dates = DATE.withLocale(locale);
        }
        return dates.format(date);
    }

    public String amount(BigDecimal amount) {
        if (amounts == null) {
            amounts = NumberFormat.getNumberInstance(locale);
            amounts.setMinimumFractionDigits(2);
        }
        return amounts.format(amount);
    }
}
