package org.eurojoint.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.eurojoint.result.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class OptimiseCommandTest {
    private static final String END_PLATE = Run.example("optimise/end-plate.yaml");

    private static Path edited(Path folder, String from, String to) throws IOException {
        String text = Files.readString(Path.of(END_PLATE));
        assertThat(text).contains(from);
        return Files.writeString(folder.resolve("edited.yaml"), text.replace(from, to));
    }

    @Test
    void writesDesignsThatCheckPassesUnderTheSameBasis(@TempDir Path folder) throws IOException {
        String design = folder.resolve("design.yaml").toString();
        String awkward =
                edited(folder, "Floor beam to column C3", "'#3: [a], &b'").toString();
        assertThat(Run.of(
                                "optimise",
                                awkward,
                                Run.example("optimise/hollow-joint.yaml"),
                                "--annex",
                                "IT",
                                "--output",
                                design)
                        .exit())
                .isZero();
        JsonNode checked = Run.of("check", design, "--format", "json").joints();
        assertThat(checked).hasSize(2).allSatisfy(joint -> {
            assertThat(joint.get("status").asString()).isEqualTo("pass");
            assertThat(joint.get("annex").asString()).isEqualTo("IT");
        });
        assertThat(checked.get(0).get("name").asString()).isEqualTo("#3: [a], &b");
        assertThat(checked.at("/0/results/S_j_ini").asDouble()).isGreaterThanOrEqualTo(50_000);
    }

    @Test
    void pricesAnEndPlateAsWorkedByHand() {
        JsonNode joint =
                Run.of("optimise", END_PLATE, "--format", "json").joints().get(0);
        assertThat(joint.at("/design/plate/thickness").asDouble()).isEqualTo(15);
        assertThat(joint.at("/design/bolts/size").asString()).isEqualTo("M20");
        assertThat(joint.at("/design/stiffeners")).isEmpty();
        double plate = 15 * 220 * 520 * 7850e-9;
        double welds = (2 * 64 * (360 - 8.6) + 25 * 800) * 7850e-9;
        double bolts = joint.at("/bill/1/mass").asDouble();
        assertThat(bolts / 6)
                .as("an M20 × 55 with its nut and washers weighs about 0.3 kg")
                .isBetween(0.27, 0.34);
        assertThat(joint.at("/results/cost").asDouble())
                .isCloseTo(1.2 * plate + 4 * bolts + 6 * 2 + 12 + 8 + 40 * welds, within(1e-9));
    }

    @Test
    void whereNothingFitsItNamesTheCheckAndWritesNothing(@TempDir Path folder) throws IOException {
        Path design = folder.resolve("design.yaml");
        Run run = Run.of("optimise", edited(folder, "M: 150", "M: 400").toString(), "--output", design.toString());
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("No design passes", "blocked by");
        assertThat(design).doesNotExist();
    }

    @Test
    void neverOverwritesTheChoices(@TempDir Path folder) throws IOException {
        Path file = edited(folder, "C3", "C4");
        assertThat(Run.of("optimise", file.toString(), "--output", file.toString())
                        .exit())
                .isEqualTo(2);
        assertThat(file).content().contains("one_of");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "M16, M20|M16, M21|:8: bolts.size",
                "S_j_ini:|S_j_init:|:23: optimise.at_least.S_j_init",
                "[100, 120]|[]|:10: bolts.gauge",
                "M: 150|M: {one_of: [1, 2]}|:17: loads",
                "objective: cost|objective: price|:20: optimise.objective"
            })
    void aFaultNamesItsLineAndKey(String from, String to, String fault, @TempDir Path folder) throws IOException {
        Run run = Run.of("optimise", edited(folder, from, to).toString());
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(fault);
    }

    @Test
    void progressShowsOnATerminalAfterASecondAndIsWiped() {
        StringWriter terminal = new StringWriter();
        long[] clock = {0};
        ProgressLine line = new ProgressLine(new PrintWriter(terminal), true, () -> clock[0]);
        line.accept(new Progress(1, 5, OptionalDouble.empty()));
        clock[0] = 2_000_000_000;
        line.accept(new Progress(2, 5, OptionalDouble.of(7)));
        line.wipe();
        String shown = "2 designs checked; none below 5; best 7";
        assertThat(terminal).hasToString(shown + "\r" + " ".repeat(shown.length()) + "\r");
    }
}
