package dev.pbars.sample;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the Chromium that is installed. Both programs are named to Selenium, so it downloads neither. */
final class Chromium {
    private Chromium() {}

    static ChromeDriver start(Path profile) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--user-data-dir=" + profile,
                        "--window-size=1200,1000",
                        "--accept-lang=en");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    /** Without the program the test is skipped, unless the environment requires the tools. */
    private static File onPath(String program) {
        Optional<File> found = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
        if (found.isEmpty() && System.getenv("CI") == null && System.getenv("PBARS_REQUIRE_TOOLS") == null) {
            String reason = "Skipping a browser test, since " + program + " is not on the PATH";
            // Maven counts a skipped test, but does not print why.
            System.err.println(reason);
            abort(reason);
        }
        return found.orElseThrow(
                () -> new AssertionError(program + " is not on the PATH, and CI or PBARS_REQUIRE_TOOLS requires it"));
    }
}
