package dev.pbars.sample;

import java.io.IOException;
import java.util.Map;
import org.jsoup.Connection;
import org.jsoup.Connection.Response;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Someone with a session who speaks plain HTTP to the application. */
final class Visitor {
    private final Connection session =
            Jsoup.newSession().ignoreHttpErrors(true).ignoreContentType(true).header("Accept", "text/html,*/*;q=0.8");
    private final String base;

    Visitor(String base) {
        this.base = base;
    }

    Visitor signIn(String user) throws IOException {
        submit("/login", Map.of("username", user, "password", user));
        return this;
    }

    Connection request(String path) {
        return session.newRequest(base + path);
    }

    Response get(String path) throws IOException {
        return request(path).execute().readFully();
    }

    Document page(String path) throws IOException {
        return get(path).parse();
    }

    Response submit(String path, Map<String, String> fields) throws IOException {
        return submit(path, path, fields);
    }

    /** Posts these fields, with the CSRF token of the page's form. */
    Response submit(String path, String action, Map<String, String> fields) throws IOException {
        String token = page(path).expectFirst("main form [name=_csrf]").val();
        return request(action)
                .data(fields)
                .data("_csrf", token)
                .method(Connection.Method.POST)
                .execute()
                .readFully();
    }
}
