package dev.pbars.tools.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** Types the sample's templates one character at a time. Run it with {@code -Dpbars.askEvery=1} to ask at each one. */
class TypingIT {
    private static final Path SAMPLE = Path.of("..", "sample-app");
    private static final int ASK_EVERY = Integer.getInteger("pbars.askEvery", 60);

    @Test
    void theServerNeverFails(@TempDir Path copy) throws IOException {
        for (String folder : List.of("src/main", "target/classes")) {
            if (Files.isDirectory(SAMPLE.resolve(folder))) {
                FileSystemUtils.copyRecursively(SAMPLE.resolve(folder), Files.createDirectories(copy.resolve(folder)));
            }
        }
        List<Path> templates;
        try (Stream<Path> files = Files.walk(copy.resolve("src/main/resources/templates"))) {
            templates = files.filter(Files::isRegularFile).sorted().toList();
        }
        assertThat(templates).hasSizeGreaterThan(10);

        Random random = new Random(21);
        try (Editor editor = new Editor(copy)) {
            for (Path file : templates) {
                type(editor, file, Files.readString(file), random);
                assertThat(editor.diagnostics(file)).as("%s", file).isEmpty();
                editor.close(file);
            }
            assertThat(editor.log).noneMatch(line -> line.startsWith("Error"));
        }
    }

    /** The end of the text is there from the start, as when one types into the middle of a page. */
    private static void type(Editor editor, Path file, String whole, Random random) {
        int tail = whole.indexOf('\n', whole.length() - random.nextInt(whole.length() / 3 + 1));
        String rest = tail < 0 ? "" : whole.substring(tail);
        editor.show(file, "");
        editor.type(file, new Position(0, 0), rest);
        for (int at = 0; at < whole.length() - rest.length(); ) {
            int next = whole.offsetByCodePoints(at, 1);
            editor.type(file, Editor.end(whole.substring(0, at)), whole.substring(at, next));
            at = next;
            if (random.nextInt(ASK_EVERY) == 0) {
                ask(editor, file, whole.substring(0, at), rest);
            }
        }
    }

    /** A request that fails throws. */
    private static void ask(Editor editor, Path file, String before, String after) {
        Position cursor = Editor.end(before);
        editor.diagnostics(file).stream().limit(1).forEach(found -> editor.fixes(file, found.getRange()));
        for (CompletionItem item : editor.complete(file, cursor)) {
            Range range = item.getTextEdit().getLeft().getRange();
            assertThat(List.of(range.getStart().getLine(), range.getEnd().getLine()))
                    .containsOnly(cursor.getLine());
            assertThat(cursor.getCharacter())
                    .isBetween(range.getStart().getCharacter(), range.getEnd().getCharacter());
        }
        editor.hover(file, cursor);
        editor.definitions(file, cursor);
        editor.references(file, cursor);
        editor.outline(file);
        editor.folds(file);
        editor.tokens(file, before + after);
    }
}
