package org.eurojoint.cli;

import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** Joint files whose comments hold their sources and their expected results. */
class ReferenceCasesTest {
    private static final Pattern EXPECTATION = Pattern.compile(
            "(?m)^# expect: ((?:[^\\s\\[]|\\[[^]]*])+) (=|>|<|has) (.+?)(?: ± ([\\d.]+)(%?))?(?: {2}.*)?$");

    private static final Pattern STEP = Pattern.compile("\\[([^]]*)]|[^.\\[]+");

    static List<Path> cases() throws IOException {
        return Run.filesIn(Path.of("src/test/resources/cases"), ".yaml");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void holds(Path file) throws IOException {
        String text = Files.readString(file);
        Run run = Run.of(text.contains("# run: optimise") ? "optimise" : "check", file.toString(), "--format", "json");
        Matcher line = EXPECTATION.matcher(text);
        int checked = 0;
        for (; line.find(); checked++) {
            String found = lookUp(run, line.group(1));
            String wanted = line.group(3);
            if (line.group(2).equals("has")) {
                assertThat(found).contains(wanted);
            } else if (line.group(2).equals(">")) {
                assertThat(Double.parseDouble(found)).as(line.group()).isGreaterThan(Double.parseDouble(wanted));
            } else if (line.group(2).equals("<")) {
                assertThat(Double.parseDouble(found)).as(line.group()).isLessThan(Double.parseDouble(wanted));
            } else if (line.group(4) == null) {
                assertThat(found).as(line.group()).isIn(List.of(wanted.split("\\|", -1)));
            } else {
                double value = Double.parseDouble(wanted);
                double tolerance =
                        Double.parseDouble(line.group(4)) * (line.group(5).isEmpty() ? 1 : abs(value) / 100);
                assertThat(Double.parseDouble(found)).as(line.group()).isCloseTo(value, within(tolerance));
            }
        }
        assertThat(checked)
                .isPositive()
                .isEqualTo(text.lines()
                        .filter(comment -> comment.startsWith("# expect:"))
                        .count());
    }

    private static String lookUp(Run run, String path) {
        if (path.equals("exit")) {
            return Integer.toString(run.exit());
        }
        if (path.equals("message")) {
            return run.err();
        }
        JsonNode node = run.joints().get(0);
        for (Matcher step = STEP.matcher(path); step.find(); ) {
            node = step.group(1) == null ? node.required(step.group()) : item(node, step.group(1));
        }
        return node.asString();
    }

    /** By its index, or the first with this title or key and, after an @, this place. */
    private static JsonNode item(JsonNode list, String selector) {
        if (selector.matches("\\d+")) {
            return list.required(Integer.parseInt(selector));
        }
        String[] parts = selector.split(" @ ", 2);
        return list.valueStream()
                .filter(item -> Stream.of("title", "key", "component")
                        .anyMatch(name -> item.path(name).asString("").equals(parts[0])))
                .filter(item ->
                        parts.length == 1 || item.path("place").asString("").equals(parts[1]))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + selector + " in " + list));
    }
}
