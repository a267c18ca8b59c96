package org.eurojoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The example files of each release still open, and every JSON key that the release wrote for them is still written. */
class ReleasedFilesTest {
    private static final Path RELEASES = Path.of("src/test/resources/released");

    static List<Arguments> commands() throws IOException {
        List<Arguments> commands = new ArrayList<>();
        for (Path list : Run.filesIn(RELEASES, "keys.txt")) {
            Stream.of(Files.readString(list).split("(?m)^> ")).skip(1).forEach(block -> {
                List<String> lines = block.lines().toList();
                commands.add(Arguments.of(list.getParent(), lines.get(0), lines.subList(1, lines.size())));
            });
        }
        return commands;
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("commands")
    void everyKeyIsFoundAgain(Path release, String command, List<String> objects) {
        Run run = Run.of(Stream.concat(Stream.of(command.split(" ")), Stream.of("--format", "json"))
                .map(word -> Files.exists(release.resolve(word)) && !command.startsWith(word)
                        ? release.resolve(word).toString()
                        : word)
                .toArray(String[]::new));
        assertThat(run.exit()).as(run.err()).isIn(0, 1, 3);
        Set<String> written = new HashSet<>();
        collect(JsonMapper.shared().readTree(run.out()), "$", written);
        assertThat(objects.stream()
                        .map(line -> List.of(line.split(", ")))
                        .flatMap(object -> object.stream().skip(1).map(key -> object.get(0) + "." + key)))
                .hasSizeGreaterThan(20)
                .isSubsetOf(written);
    }

    private static void collect(JsonNode node, String path, Set<String> paths) {
        paths.add(path);
        if (node.isArray()) {
            node.forEach(item -> collect(item, path + "[]", paths));
        } else {
            node.properties().forEach(key -> collect(key.getValue(), path + "." + key.getKey(), paths));
        }
    }
}
