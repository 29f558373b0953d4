package dev.pbars.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.tools.Main;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A folder to run commands on, in this JVM. In an argument and in the output, {@code ./} stands for it. */
record Workspace(Path folder) {
    record Result(int exit, String out, String err) {}

    Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(UTF_8));
    }

    Path write(String name, byte[] bytes) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, bytes);
    }

    Result run(String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] args = Stream.of(line.split(" "))
                .map(word -> word.replace("./", folder + File.separator))
                .toArray(String[]::new);
        int exit = Main.run(out, err, args);
        return new Result(exit, shown(out), shown(err));
    }

    private String shown(ByteArrayOutputStream stream) {
        return stream.toString(UTF_8).replace(folder + File.separator, "./");
    }
}
