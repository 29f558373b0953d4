package dev.pbars.spring.internal.pipes;

import dev.pbars.PipeContext;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

/**
 * Where the application is served. Each is empty, or has a slash at its start and none at its end.
 *
 * @param context the context path, for a render that has no request to ask
 * @param servlet the path of Spring MVC's servlet
 */
public record BasePaths(String context, String servlet) {
    public static BasePaths of(Environment environment) {
        return new BasePaths(
                path(environment, "server.servlet.context-path"), path(environment, "spring.mvc.servlet.path"));
    }

    private static String path(Environment environment, String property) {
        return StringUtils.trimTrailingCharacter(environment.getProperty(property, ""), '/');
    }

    /** The URL with the context path, if it starts at the application's root. In a mail it is a whole URL. */
    public String withContextPath(String url, PipeContext render) {
        ViewState view = ViewState.of(render);
        MailLinks mail = view == null ? MailLinks.of(render) : null;
        if (mail != null) {
            return mail.whole(url);
        }
        return UrlText.isRooted(url) ? (view == null ? context : view.contextPath()) + url : url;
    }
}
