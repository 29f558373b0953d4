package dev.pbars.spring.internal.forms;

import dev.pbars.internal.spi.FormFields;
import dev.pbars.spring.internal.pipes.UrlText;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.filter.HiddenHttpMethodFilter;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/** Gives a form the fields of Spring's {@link RequestDataValueProcessor}, if it posts to the request's own origin. */
public final class HiddenFields {
    private static final String BEAN = RequestContextUtils.REQUEST_DATA_VALUE_PROCESSOR_BEAN_NAME;
    private static final Pattern IGNORED_BY_BROWSERS = Pattern.compile("[\t\n\r]");
    private static final Pattern SCHEME = Pattern.compile("[a-z][a-z0-9+.-]*:");

    private final BeanFactory beans;
    private final SingletonSupplier<Optional<String>> methodField;

    public HiddenFields(BeanFactory beans) {
        this.beans = beans;
        this.methodField = SingletonSupplier.of(() -> methodFilter(beans).map(HiddenFields::fieldOf));
    }

    public FormFields of(HttpServletRequest request) {
        return new FormFields() {
            @Override
            public Map<String, String> forPostTo(String action) {
                return HiddenFields.this.forPostTo(action, request);
            }

            @Override
            public @Nullable String methodField() {
                return methodField.obtain().orElse(null);
            }
        };
    }

    /** A registration has the last word on its filter, which may be a bean as well. */
    private static Optional<HiddenHttpMethodFilter> methodFilter(BeanFactory beans) {
        for (FilterRegistrationBean<?> registration : beans.getBeanProvider(FilterRegistrationBean.class)) {
            if (registration.getFilter() instanceof HiddenHttpMethodFilter filter) {
                return registration.isEnabled() ? Optional.of(filter) : Optional.empty();
            }
        }
        return beans.getBeanProvider(HiddenHttpMethodFilter.class).stream().findFirst();
    }

    /** The filter has a setter for the name, and no getter. */
    private static String fieldOf(HiddenHttpMethodFilter filter) {
        DirectFieldAccessor fields = new DirectFieldAccessor(filter);
        return fields.isReadableProperty("methodParam") && fields.getPropertyValue("methodParam") instanceof String name
                ? name
                : HiddenHttpMethodFilter.DEFAULT_METHOD_PARAM;
    }

    public Map<String, String> forPostTo(String action, HttpServletRequest request) {
        if (!beans.containsBean(BEAN) || !staysOnOrigin(action, request)) {
            return Map.of();
        }
        RequestDataValueProcessor processor = beans.getBean(BEAN, RequestDataValueProcessor.class);
        // A processor learns here which form the fields are for.
        processor.processAction(request, action, "POST");
        Map<String, String> fields = processor.getExtraHiddenFields(request);
        return fields == null ? Map.of() : fields;
    }

    /** Reads the action as a browser does. An unusual spelling of this origin counts as another. */
    private static boolean staysOnOrigin(String action, HttpServletRequest request) {
        String url = IGNORED_BY_BROWSERS
                .matcher(action.trim())
                .replaceAll("")
                .replace('\\', '/')
                .toLowerCase(Locale.ROOT);
        if (url.startsWith("//")) {
            url = request.getScheme() + ":" + url;
        } else if (!SCHEME.matcher(url).lookingAt()) {
            return true;
        }
        String host = (request.getScheme() + "://" + request.getServerName()).toLowerCase(Locale.ROOT);
        int usualPort = request.getScheme().equals("https") ? 443 : 80;
        String target = UrlText.path(url) + "/";
        return target.startsWith(host + ":" + request.getServerPort() + "/")
                || (request.getServerPort() == usualPort && target.startsWith(host + "/"));
    }
}
