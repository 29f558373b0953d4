package dev.pbars.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the machine's own Chromium. Selenium is given both programs, so it downloads neither. */
final class Chromium {
    private Chromium() {}

    static ChromeDriver start(Path profile) {
        Optional<File> browser = onPath("chromium");
        Optional<File> driver = onPath("chromedriver");
        boolean installed = browser.isPresent() && driver.isPresent();
        String missing = "The browser tests need chromium and chromedriver on the PATH";
        assumeTrue(installed || System.getenv("CI") != null || System.getenv("PBARS_REQUIRE_TOOLS") != null, missing);
        assertThat(installed).as(missing).isTrue();

        ChromeOptions options = new ChromeOptions()
                .setBinary(browser.orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--user-data-dir=" + profile);
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        return new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.orElseThrow())
                        .build(),
                options);
    }

    private static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
