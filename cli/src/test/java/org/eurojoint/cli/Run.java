package org.eurojoint.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What one command printed, and how it ended. */
record Run(int exit, String out, String err) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    static Run of(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(new PrintWriter(out), new PrintWriter(err), args);
        return new Run(exit, out.toString(), err.toString());
    }

    /** Starts a process in {@code folder}, in the C locale. */
    static Run process(Path folder, String... command) throws IOException, InterruptedException {
        Path out = folder.resolve("stdout.txt");
        Path err = folder.resolve("stderr.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("LC_ALL", "C");
        int exit = builder.start().waitFor();
        return new Run(exit, Files.readString(out), Files.readString(err));
    }

    static String example(String name) {
        return ROOT.resolve("examples").resolve(name).toString();
    }

    static List<Path> filesIn(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    /** The joint files for {@code check}. */
    static List<Path> examples() throws IOException {
        Path folder = ROOT.resolve("examples");
        return filesIn(folder, ".yaml").stream()
                .filter(file -> file.getParent().equals(folder))
                .toList();
    }

    JsonNode joints() {
        return JsonMapper.shared().readTree(out).get("joints");
    }
}
