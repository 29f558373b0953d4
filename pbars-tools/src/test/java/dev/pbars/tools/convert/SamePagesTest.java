package dev.pbars.tools.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Each template must give the same tree with Thymeleaf and, converted, with PBars. */
class SamePagesTest {
    private static final int GENERATED = 60;

    private static List<String> cases;
    private static BothEngines engines;

    @BeforeAll
    static void convert(@TempDir Path folder) throws IOException {
        try (InputStream table = SamePagesTest.class.getResourceAsStream("cases.txt")) {
            cases = new ArrayList<>(
                    new String(table.readAllBytes(), UTF_8).lines().toList());
        }
        Random random = new Random(22);
        IntStream.range(0, GENERATED).forEach(i -> cases.add(new RandomTemplate(random).markup(3)));
        Map<String, String> files = new HashMap<>();
        for (Resource file :
                new PathMatchingResourcePatternResolver().getResources("classpath:dev/pbars/tools/convert/called/*")) {
            files.put(file.getFilename(), file.getContentAsString(UTF_8));
        }
        for (int i = 0; i < cases.size(); i++) {
            files.put(
                    "case" + (i + 1) + ".html", cases.get(i).replace('¶', '\n').replace('␍', '\r'));
        }
        engines = new BothEngines(folder, files);
    }

    @AfterAll
    static void close() {
        engines.close();
    }

    @Test
    void nothingIsLeftToDoByHand() {
        assertThat(engines.run.exit()).as(engines.run.out()).isZero();
    }

    @TestFactory
    Stream<DynamicTest> eachCaseGivesTheSamePage() {
        return IntStream.rangeClosed(1, cases.size())
                .mapToObj(number -> dynamicTest(
                        cases.get(number - 1),
                        () -> assertThat(engines.compare("case" + number))
                                .as("models that Thymeleaf renders")
                                .isPositive()));
    }

    @Test
    void aControllerMayReturnAFragmentOfAPageWithALayout() throws Exception {
        assertThat(engines.compare("decorated :: pet")).isEqualTo(Models.all().size());
    }

    @Test
    void aTemplateThatIsCalledMayAlsoBeAView() throws Exception {
        assertThat(engines.compare("selected")).isEqualTo(Models.all().size());
    }

    @Test
    void aControllerMayReturnAFragment() throws Exception {
        assertThat(engines.compare("parts :: plain")).isEqualTo(Models.all().size());
    }
}
