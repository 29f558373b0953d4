package dev.pbars.spring.internal.include;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.function.SingletonSupplier;

/** GETs text within the limits. It follows redirects itself, so that it can check each origin before it connects. */
final class Downloads {
    private static final int MOST_REDIRECTS = 5;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset\\s*=\\s*\"?([^\\s\";]+)");

    /** A client has a thread, so an application that includes nothing gets none. */
    private final SingletonSupplier<HttpClient> client = SingletonSupplier.of(() -> HttpClient.newBuilder()
            .followRedirects(HttpClient.Redirect.NEVER)
            .version(HttpClient.Version.HTTP_1_1)
            .build());

    private final AllowedOrigins origins;
    private final IncludeUrlProperties limits;

    Downloads(AllowedOrigins origins, IncludeUrlProperties limits) {
        this.origins = origins;
        this.limits = limits;
    }

    /** The URL must be an allowed one. */
    String get(URI first) {
        long deadline = System.nanoTime() + limits.timeout().toNanos();
        URI url = first;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpResponse<byte[]> response = send(url, deadline);
            if (response.statusCode() / 100 == 2) {
                return text(response);
            }
            String location = response.headers().firstValue("Location").orElse(null);
            if (location == null || !REDIRECTS.contains(response.statusCode())) {
                throw failure(url, "it answered with the status " + response.statusCode());
            }
            url = origins.require(resolve(url, location), "a redirect from " + AllowedOrigins.originOf(url));
        }
        throw failure(first, "it redirected more than " + MOST_REDIRECTS + " times");
    }

    /** {@link URI#resolve} would drop the last segment before a reference that is only a query. */
    private static @Nullable URI resolve(URI base, String location) {
        URI reference = AllowedOrigins.parse(location.startsWith("?") ? base.getRawPath() + location : location);
        return reference == null ? null : (base.getRawPath().isEmpty() ? base.resolve("/") : base).resolve(reference);
    }

    private HttpResponse<byte[]> send(URI url, long deadline) {
        CompletableFuture<HttpResponse<byte[]>> response = client.obtain()
                .sendAsync(
                        HttpRequest.newBuilder(url)
                                .timeout(limits.timeout().multipliedBy(2))
                                .build(),
                        head -> new Body(limits.maxSize().toBytes()));
        try {
            return response.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw failure(
                    url, "it took longer than " + limits.timeout().toMillis() + " ms (pbars.include-url.timeout)");
        } catch (ExecutionException e) {
            throw failure(
                    url,
                    e.getCause() instanceof TooLarge
                            ? "its answer is larger than " + limits.maxSize().toBytes()
                                    + " bytes (pbars.include-url.max-size)"
                            : String.valueOf(e.getCause()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw failure(url, "the thread was interrupted");
        } finally {
            // This closes the connection of an exchange that is still going on.
            response.cancel(true);
        }
    }

    private static String text(HttpResponse<byte[]> response) {
        Matcher named =
                CHARSET.matcher(response.headers().firstValue("Content-Type").orElse(""));
        Charset charset;
        try {
            charset = named.find() ? Charset.forName(named.group(1)) : UTF_8;
        } catch (IllegalArgumentException e) {
            throw failure(response.uri(), "its answer is in the unknown charset " + named.group(1));
        }
        String text = new String(response.body(), charset);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static Fault failure(URI url, String reason) {
        return new Fault(
                Code.UNKNOWN_RESOURCE, "IncludeUrl got no text from " + AllowedOrigins.originOf(url) + ": " + reason);
    }

    private static final class TooLarge extends Exception {
        private static final long serialVersionUID = 1L;
    }

    /** Collects a body, and stops reading as soon as that is too large. */
    private static final class Body implements HttpResponse.BodySubscriber<byte[]> {
        private final CompletableFuture<byte[]> whole = new CompletableFuture<>();
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private final long limit;
        private Flow.@Nullable Subscription subscription;

        Body(long limit) {
            this.limit = limit;
        }

        @Override
        public void onSubscribe(Flow.Subscription given) {
            subscription = given;
            given.request(Long.MAX_VALUE);
        }

        @Override
        public void onNext(List<ByteBuffer> buffers) {
            for (ByteBuffer buffer : buffers) {
                if ((long) bytes.size() + buffer.remaining() > limit) {
                    whole.completeExceptionally(new TooLarge());
                    if (subscription != null) {
                        subscription.cancel();
                    }
                    return;
                }
                byte[] chunk = new byte[buffer.remaining()];
                buffer.get(chunk);
                bytes.writeBytes(chunk);
            }
        }

        @Override
        public void onError(Throwable failure) {
            whole.completeExceptionally(failure);
        }

        @Override
        public void onComplete() {
            whole.complete(bytes.toByteArray());
        }

        @Override
        public CompletionStage<byte[]> getBody() {
            return whole;
        }
    }
}
