package dev.pbars.it;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The ways to run the Spring MVC application, whose source both lines of Boot share. */
enum Shop {
    BOOT_4("boot-4", false),
    BOOT_4_AOT("boot-4", true),
    BOOT_3_5("boot-3.5", false),
    BOOT_3_5_AOT("boot-3.5", true);

    private static final Pattern STARTED = Pattern.compile("(?s)started on port (\\d+).*Started ShopApplication");

    final String folder;
    final boolean aot;

    Shop(String folder, boolean aot) {
        this.folder = folder;
        this.aot = aot;
    }

    List<String> command(String... options) {
        Path jar = JavaProcess.APPLICATIONS.resolve(Path.of("shop", folder, "target", "shop.jar"));
        List<String> command = new ArrayList<>(List.of(
                "-Dspring.aot.enabled=" + aot,
                "-jar",
                jar.toString(),
                "--server.address=127.0.0.1",
                "--server.port=0"));
        command.addAll(List.of(options));
        return command;
    }

    /** Waits until the application serves, and gives the URL of its context path. */
    static String urlOf(JavaProcess application) throws IOException {
        return "http://127.0.0.1:" + application.awaitOutput(STARTED) + "/shop";
    }
}
