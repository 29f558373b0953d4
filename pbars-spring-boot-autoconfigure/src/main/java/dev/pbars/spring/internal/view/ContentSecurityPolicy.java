package dev.pbars.spring.internal.view;

import dev.pbars.internal.spi.Nonce;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.security.SecureRandom;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** The header that views send; an empty policy sends none. All the views of one request share a nonce. */
public record ContentSecurityPolicy(String policy) {
    private static final String HEADER = "Content-Security-Policy";
    private static final String PLACEHOLDER = "{nonce}";
    private static final String ATTRIBUTE = Nonce.class.getName();
    private static final SecureRandom RANDOM = new SecureRandom();

    /** A multiple of three, so that Base64 needs no padding. */
    private static final int NONCE_BYTES = 18;

    /** The one that a view of this request has made, or null. */
    public static @Nullable Nonce nonceOf(ServletRequest request) {
        return (Nonce) request.getAttribute(ATTRIBUTE);
    }

    /** Null when the policy has no place for one. */
    @Nullable
    Nonce nonce(HttpServletRequest request) {
        if (!policy.contains(PLACEHOLDER)) {
            return null;
        }
        Nonce nonce = nonceOf(request);
        if (nonce == null) {
            byte[] bytes = new byte[NONCE_BYTES];
            RANDOM.nextBytes(bytes);
            nonce = new Nonce(Base64.getUrlEncoder().encodeToString(bytes));
            request.setAttribute(ATTRIBUTE, nonce);
        }
        return nonce;
    }

    /** A policy that the handler has set stays, and a browser holds the page to both. */
    void send(HttpServletRequest request, HttpServletResponse response) {
        if (policy.isEmpty()) {
            return;
        }
        Nonce nonce = nonce(request);
        String value = nonce == null ? policy : policy.replace(PLACEHOLDER, nonce.text());
        if (!response.getHeaders(HEADER).contains(value)) {
            response.addHeader(HEADER, value);
        }
    }
}
