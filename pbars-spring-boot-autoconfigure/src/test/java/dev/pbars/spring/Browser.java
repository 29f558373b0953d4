package dev.pbars.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jsoup.Jsoup;

/** One visitor of an application on this machine, with a browser's headers and cookies. */
final class Browser {
    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    private final Map<String, String> headers = new HashMap<>(Map.of(
            "Accept", "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", "Accept-Language", "en-US"));
    private final String root;

    Browser(int port, String contextPath) {
        root = "http://localhost:" + port + contextPath;
    }

    static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    Browser with(String header, String value) {
        headers.put(header, value);
        return this;
    }

    HttpResponse<String> get(String path) {
        return send("GET", path, "", HttpResponse.BodyHandlers.ofString());
    }

    /** The fields are names and values in turn. */
    HttpResponse<String> post(String path, String... fields) {
        StringJoiner form = new StringJoiner("&");
        for (int i = 0; i < fields.length; i += 2) {
            form.add(encode(fields[i]) + "=" + encode(fields[i + 1]));
        }
        return send("POST", path, form.toString(), HttpResponse.BodyHandlers.ofString());
    }

    /** Posts with the token of this visitor's session. */
    HttpResponse<String> submit(String path, String... fields) {
        String token = Jsoup.parse(get("/login").body()).select("[name=_csrf]").val();
        return post(
                path,
                Stream.concat(Stream.of("_csrf", token), Stream.of(fields)).toArray(String[]::new));
    }

    Browser signedInAs(String user) {
        submit("/login", "username", user, "password", user);
        return this;
    }

    <T> HttpResponse<T> send(String method, String path, String form, HttpResponse.BodyHandler<T> body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(root + path))
                .method(method, HttpRequest.BodyPublishers.ofString(form))
                .header("Content-Type", "application/x-www-form-urlencoded");
        headers.forEach(request::header);
        try {
            return client.send(request.build(), body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
