package dev.pbars.spring.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the build to {@code config/public-api.txt}, each line of which is a promise to users. */
class PublicApiTest {
    private static final Path LISTING = Path.of("../config/public-api.txt");

    private static SortedSet<String> actual;
    private static SortedSet<String> listed;

    @BeforeAll
    static void read() throws IOException {
        actual = PublicApi.lines();
        listed = new TreeSet<>(Files.readAllLines(LISTING));
        if (Boolean.getBoolean("api.update")) {
            listed.addAll(actual);
            Files.writeString(LISTING, String.join("\n", listed) + "\n");
        }
    }

    @Test
    void nothingThatWasPromisedHasGone() {
        List<String> gone = onlyInFirst(listed, actual);

        assertThat(gone).withFailMessage("""
                This breaks users. These lines of config/public-api.txt no longer hold:

                %s

                Bring them back. Only a line that was never released may be deleted from the file, by hand.
                """, String.join("\n", gone)).isEmpty();
    }

    @Test
    void allThatIsPublicIsListed() {
        List<String> added = onlyInFirst(actual, listed);

        assertThat(added).withFailMessage("""
                These are public, and not yet in config/public-api.txt:

                %s

                Hide them, or promise them for good with:
                mvn test -Dquick -Dapi.update -Dtest=PublicApiTest -Dsurefire.failIfNoSpecifiedTests=false
                """, String.join("\n", added)).isEmpty();
    }

    @Test
    void noPublicSignatureNamesAnInternalType() {
        assertThat(actual).filteredOn(line -> line.contains("internal.")).isEmpty();
    }

    @Test
    void theEngineHasAtMost25TopLevelPublicTypes() {
        assertThat(PublicApi.typesOf("dev.pbars"))
                .filteredOn(type -> type.getEnclosingClass() == null)
                .hasSizeBetween(1, 25);
    }

    private static List<String> onlyInFirst(Set<String> first, Set<String> second) {
        return first.stream().filter(line -> !second.contains(line)).toList();
    }
}
