package org.eurojoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GarbledFilesTest {
    private static final List<String> SCRAPS = List.of(
            "",
            "0",
            "-1",
            "1e9",
            "0.001",
            "1e999",
            ".nan",
            "[]",
            "{}",
            "~",
            "&a ",
            "*a",
            "!!x ",
            "\"",
            "'",
            "\t",
            "\n",
            ": ",
            "- ",
            "? ",
            "|",
            "%",
            "\\",
            "\0",
            "\uD83D\uDE00",
            "{one_of: 1}",
            "---\n");

    private static final Pattern TOKEN = Pattern.compile("[\\w.-]+|\\S");

    @Property(seed = "3", tries = 400)
    void aGarbledJointFileYieldsOnlyResultsOrDiagnostics(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Path> examples = Run.examples();
        Path folder = Files.createDirectories(Path.of("target", "garbled"));
        Path file = Files.writeString(
                folder.resolve("joint.yaml"), garbled(examples.get(random.nextInt(examples.size())), random));

        Run run = random.nextInt(4) == 0
                ? Run.of("check", file.toString(), "--report", folder + "/joint.html")
                : Run.of("check", file.toString());

        assertThat(run.exit()).as(run.err()).isBetween(0, 3);
        assertThat(run.err()).doesNotContain("Exception");
    }

    @Property(seed = "4", tries = 100)
    void aGarbledAnnexYieldsOnlyDiagnostics(@ForAll long seed) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "garbled-annex"));
        Files.writeString(
                folder.resolve("annex.yaml"), garbled(Path.of(Run.example("annexes/strict.yaml")), new Random(seed)));

        Run run = Run.of("annexes", "--plugins", folder.toString());

        assertThat(run.exit()).as(run.err()).isIn(0, 2);
        assertThat(run.err()).doesNotContain("Exception");
    }

    @Test
    void aHugeValueIsRefused(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("long.yaml"), "name: " + "x".repeat(3_000_000));

        assertThat(Run.of("check", file.toString()).err())
                .contains("long.yaml:1: a value is longer than 10000 characters");
    }

    private static String garbled(Path file, Random random) throws IOException {
        String text = Files.readString(file).replaceAll("(?m)^#.*\n", "");
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
            MatchResult hit = tokens.get(random.nextInt(tokens.size()));
            String scrap = random.nextBoolean()
                    ? SCRAPS.get(random.nextInt(SCRAPS.size()))
                    : tokens.get(random.nextInt(tokens.size())).group();
            text = text.substring(0, hit.start()) + scrap + text.substring(hit.end());
        }
        return text;
    }
}
