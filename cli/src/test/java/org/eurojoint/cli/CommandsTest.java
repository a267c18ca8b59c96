package org.eurojoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class CommandsTest {
    private static final String EXAMPLE = Run.example("end-plate.yaml");

    @TempDir
    Path folder;

    static List<Path> examples() throws IOException {
        Path examples = Run.ROOT.resolve("examples");
        return Run.filesIn(examples, ".yaml").stream()
                .filter(file -> file.getParent().equals(examples))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExamplePassesWithOrWithoutItsExplanation(Path example) {
        Run run = Run.of("check", example.toString(), "--format", "json");
        assertThat(run.err()).isEmpty();
        assertThat(run.joints().values())
                .isNotEmpty()
                .allSatisfy(joint -> assertThat(joint.get("status").asString()).isEqualTo("pass"));
        assertThat(Run.of("check", example.toString(), "--explain").exit()).isZero();
    }

    @Test
    void theSummaryFitsOneScreenAndIsTheOneInTheReadme() throws IOException {
        String out = Run.of("check", EXAMPLE).out();
        assertThat(out.lines().count()).isLessThanOrEqualTo(24);
        assertThat(Files.readString(Run.ROOT.resolve("README.md"))).contains(out);
    }

    @Test
    void theExplanationGivesFormulaNumbersClauseAndOrigin() {
        assertThat(Run.of("check", EXAMPLE, "--explain").out())
                .contains("F_t,Rd = 0.9 * f_ub * A_s / γ_M2  [EN 1993-1-8 Table 3.4]")
                .contains("= 0.9 * 800 * 245 / 1.25 = 141.1 kN  (γ_M2: recommended)");
    }

    @Test
    void jsonHasATraceOnlyOnRequestAndNullForInfinity() {
        JsonNode plain = Run.of("check", EXAMPLE, "--format", "json").joints().get(0);
        assertThat(plain.has("trace")).isFalse();
        assertThat(plain.get("components").values())
                .filteredOn(row -> row.get("component").asString().equals("beam-flange-in-compression"))
                .singleElement()
                .satisfies(row -> assertThat(row.get("k").isNull()).isTrue());
        assertThat(Run.of("check", EXAMPLE, "--format", "JSON", "--explain")
                        .joints()
                        .get(0)
                        .get("trace")
                        .values())
                .anySatisfy(step -> assertThat(step.get("symbol").asString()).isEqualTo("M_j,Rd"));
    }

    private String variant(String name, String from, String to) throws IOException {
        return Files.writeString(
                        folder.resolve(name), Files.readString(Path.of(EXAMPLE)).replace(from, to))
                .toString();
    }

    @Test
    void theWorstJointSetsTheExitStatusAndTheOthersAreStillComputed() throws IOException {
        String incomplete = variant("incomplete.yaml", "shear_rows: [245]", "shear_rows: [245], reverse_rows: []");
        String outside = variant("outside.yaml", "above: 80", "above: 60");
        String failing = variant("failing.yaml", "M: 85", "M: 185");
        assertThat(Run.of("check", incomplete).out()).contains(": incomplete", "not-made: Moment", "bolts.shear_rows");
        assertThat(Run.of("check", outside).out())
                .contains(": outside-scope", "End distance e_1", "20 mm < 26.4 mm", "Table 3.3");
        assertThat(Run.of("check", EXAMPLE, incomplete).exit()).isEqualTo(3);
        assertThat(Run.of("check", outside, EXAMPLE).exit()).isEqualTo(3);
        assertThat(Run.of("check", outside, failing).exit()).isEqualTo(1);

        Run run = Run.of("check", "no-such.yaml", failing, EXAMPLE, "--format", "json");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.joints().values())
                .extracting(joint -> joint.get("status").asString())
                .containsExactly("invalid", "fail", "pass");
    }

    @Test
    void aNameCannotForgeALineOfTheReport() throws IOException {
        String file = variant("name.yaml", "name: Floor beam to column B2", "name: \"a\\nb\\e[2J\"");
        assertThat(Run.of("check", file).out()).startsWith("a b [2J: pass");
        assertThat(Run.of("check", file, "--format", "json")
                        .joints()
                        .get(0)
                        .get("name")
                        .asString())
                .isEqualTo("a\nb\u001b[2J");
    }

    @Test
    void aBasisOnTheCommandLineMustExist() {
        assertThat(Run.of("check", EXAMPLE, "--edition", "2005", "--annex", "recommended")
                        .exit())
                .isZero();
        assertThat(Run.of("check", EXAMPLE, "--edition", "1992").err()).contains("unknown edition '1992'");
        assertThat(Run.of("check", EXAMPLE, "--annex", "Atlantis").exit()).isEqualTo(2);
    }

    @Test
    void listsSections() {
        assertThat(Run.of("sections", "hem").out().lines()).hasSize(25);
        assertThat(Run.of("sections", "HE", "200", "B").out()).contains("HEB 200", "78.08", "5696");
        assertThat(Run.of("sections", "IPE305").err()).contains("IPE 300");
    }

    @Test
    void wrongUsageGivesHelpAndExitTwo() {
        assertThat(Run.of("--help").out()).contains("check", "components", "sections", "Exit status");
        assertThat(Run.of("check", "--help").out()).contains("--explain");
        assertThat(Run.of().exit()).isEqualTo(2);
        assertThat(Run.of("check", EXAMPLE, "--format", "pdf").exit()).isEqualTo(2);
    }
}
