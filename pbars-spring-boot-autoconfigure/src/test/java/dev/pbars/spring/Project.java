package dev.pbars.spring;

import dev.pbars.spring.workshop.Workshop;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;

/** A module {@code app} of a Maven project on disk, somewhere other than the working directory, and its running application. */
final class Project implements AutoCloseable {
    static final String LAYOUT = "<!DOCTYPE html><html><body>{{@body}}</body></html>";

    private final Path module;
    private ConfigurableApplicationContext context;
    private int port;

    Project(Path root) throws IOException {
        module = root.resolve("app");
        Files.createDirectories(source("templates"));
        Files.createDirectories(built(""));
    }

    Path source(String name) {
        return module.resolve("src/main/resources").resolve(name);
    }

    Path built(String name) {
        return module.resolve("target/classes").resolve(name);
    }

    /** Saves a template among the sources. */
    Project save(String name, String text) {
        write(source("templates/" + name), text);
        return this;
    }

    static void write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts under the context path {@code /shop}, on the port of the last start. */
    Project start(String... properties) throws IOException {
        ClassLoader loader = new URLClassLoader(
                new URL[] {built("").toUri().toURL()}, getClass().getClassLoader());
        context = new SpringApplicationBuilder(new DefaultResourceLoader(loader), Workshop.class)
                .properties("server.port=" + port, "server.address=localhost", "server.servlet.context-path=/shop")
                // Boot forwards to a view that nobody has, which must not lead back to the controller.
                .properties("spring.mvc.view.prefix=/missing/")
                .registerShutdownHook(false)
                .run(Arrays.stream(properties).map(property -> "--" + property).toArray(String[]::new));
        port = context.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
        return this;
    }

    <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    Browser browser() {
        return new Browser(port, "/shop");
    }

    String url(String path) {
        return "http://localhost:" + port + "/shop" + path;
    }

    static boolean isWatched() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().startsWith("pbars-watcher"));
    }

    /** How many requests the server is holding for open pages. */
    static long pagesWaiting() {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack -> Arrays.stream(stack)
                        .anyMatch(frame -> frame.getClassName().equals("dev.pbars.spring.internal.dev.Changes")))
                .count();
    }

    @Override
    public void close() {
        if (context != null) {
            context.close();
        }
    }
}
