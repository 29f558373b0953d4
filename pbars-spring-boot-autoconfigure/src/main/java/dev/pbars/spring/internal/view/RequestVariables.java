package dev.pbars.spring.internal.view;

import dev.pbars.internal.spi.FormFields;
import dev.pbars.internal.spi.LazyVariables;
import dev.pbars.internal.spi.Nonce;
import dev.pbars.spring.internal.pipes.AllowedPipe;
import dev.pbars.spring.internal.pipes.ViewState;
import jakarta.servlet.http.HttpServletRequest;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables of one render of a view. Each is made on first use, so that a page pays only for those that it reads. */
final class RequestVariables extends AbstractMap<String, @Nullable Object> implements LazyVariables {
    static final List<String> NAMES = List.of(
            "request",
            "locale",
            "dev",
            "user",
            "csrf",
            "nav",
            "nonce",
            ViewState.VARIABLE,
            FormFields.VARIABLE,
            Nonce.VARIABLE,
            AllowedPipe.Access.VARIABLE);

    private final ViewVariables shared;
    private final HttpServletRequest request;
    private final Map<String, ?> model;
    private final Locale locale;
    private final @Nullable Object[] made = new Object[NAMES.size()];
    private @Nullable ViewState state;

    /** A bit for each of the names. */
    private int isMade;

    RequestVariables(ViewVariables shared, HttpServletRequest request, Map<String, ?> model, Locale locale) {
        this.shared = shared;
        this.request = request;
        this.model = model;
        this.locale = locale;
    }

    @Override
    public @Nullable Object get(@Nullable Object name) {
        // Every link and message asks for this one.
        if (ViewState.VARIABLE.equals(name)) {
            if (state == null) {
                state = shared.state(request, model, locale);
            }
            return state;
        }
        int index = shared.indexOf(name);
        return index < 0 ? null : made(index);
    }

    private @Nullable Object made(int index) {
        if ((isMade & 1 << index) == 0) {
            made[index] = make(NAMES.get(index));
            isMade |= 1 << index;
        }
        return made[index];
    }

    private @Nullable Object make(String name) {
        return switch (name) {
            case "request" -> RequestSummary.of(request);
            case "locale" -> locale.toLanguageTag();
            case "dev" -> shared.isDev();
            case "user" -> shared.visitors().user(request);
            case "csrf" -> shared.visitors().csrf(request);
            case "nav" ->
                shared.navigation()
                        .menus(
                                (RequestSummary) Objects.requireNonNull(made(NAMES.indexOf("request"))),
                                () -> (Visitors.User) made(NAMES.indexOf("user")),
                                access());
            case "nonce", Nonce.VARIABLE -> shared.policy().nonce(request);
            case FormFields.VARIABLE -> shared.formFields(request);
            case AllowedPipe.Access.VARIABLE -> access();
            default -> throw new IllegalArgumentException(name);
        };
    }

    private AllowedPipe.Access access() {
        return (method, path) -> shared.visitors().allows(request, method, path);
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return shared.indexOf(name) >= 0;
    }

    @Override
    public Set<String> keySet() {
        return shared.names();
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        Map<String, @Nullable Object> all = new HashMap<>();
        keySet().forEach(name -> all.put(name, get(name)));
        return all.entrySet();
    }
}
