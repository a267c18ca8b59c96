package org.eurojoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class AssumptionsTest {
    private static final String WELDED = """
            type: welded
            column: {section: HEB 300, steel: S355%s}
            beam: {section: IPE 400, steel: S355}
            welds: {flange: 8, web: 5}
            loads: [{M: 260}]
            """;

    @TempDir
    Path folder;

    private Run check(String yaml, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("j.yaml"), yaml);
        return Run.of(Stream.concat(Stream.of("check", file.toString()), Stream.of(options))
                .toArray(String[]::new));
    }

    private static List<String> keys(JsonNode list) {
        return list.valueStream().map(entry -> entry.get("key").asString()).toList();
    }

    @Test
    void theTextLeadsWithWhatThePassReliesOn() throws IOException {
        assertThat(check(WELDED.formatted("")).out().lines().toList().subList(2, 4))
                .satisfiesExactly(
                        heading -> assertThat(heading).contains("The pass relies on"),
                        first -> assertThat(first).contains("column.above", "fail at 1.2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "csv"})
    void strictWithholdsThePassUntilTheKeysAreGiven(String format) throws IOException {
        assertThat(check(WELDED.formatted(""), "--format", format).exit()).isZero();
        assertThat(check(WELDED.formatted(""), "--strict", "--format", format).exit())
                .isEqualTo(3);
        assertThat(check(WELDED.formatted(", runs_on: true, stress: 100"), "--strict", "--format", format)
                        .exit())
                .isZero();
    }

    @Test
    void aColumnCannotBothEndAndRunOn() throws IOException {
        assertThat(check(WELDED.formatted(", runs_on: true, above: 20")).err())
                .contains("j.yaml:2: column.runs_on: contradicts");
        assertThat(check(WELDED.formatted(", runs_on: false")).err()).contains("needs column.above");
    }

    @Test
    void theOppositeSideHasItsOwnKeysWhereItGivesTheBlock() throws IOException {
        String joint = WELDED.formatted("");

        assertThat(keys(check(joint + "opposite: {}", "--format", "json")
                        .joints()
                        .get(0)
                        .get("assumptions")))
                .contains("welds.contact")
                .doesNotContain("opposite.welds.contact");
        assertThat(keys(check(joint + "opposite: {welds: {flange: 9, web: 5}}", "--format", "json")
                        .joints()
                        .get(0)
                        .get("assumptions")))
                .contains("welds.contact", "opposite.welds.contact");
    }

    /** A misspelt key could never be settled, and its adverse value would only make the joint invalid. */
    @ParameterizedTest
    @MethodSource("org.eurojoint.cli.CommandsTest#examples")
    void everyAdverseValueOfTheExamplesCanBeTried(Path example) {
        Run.of("check", example.toString(), "--format", "json")
                .joints()
                .forEach(joint -> assertThat(joint.get("relies_on").valueStream())
                        .noneMatch(reliance -> reliance.get("status").asString().equals("invalid")));
    }

    @ParameterizedTest
    @CsvSource({"UK, 4.6, A, 1", "UK, 8.8, A, 0", "IT, 8.8, C, 1", "IT, 8.8, A, 0"})
    void whatAnAnnexOmitsShowsWhereItMatters(String annex, String boltClass, String category, int notes)
            throws IOException {
        String group = """
                type: bolt-group
                bolts: {size: M20, class: %s, category: %s, slip_factor: 0.5}
                grid: {rows: 1, columns: 1}
                plates: [{thickness: 10, steel: S275, edges: {}}, {thickness: 10, steel: S275, edges: {}}]
                """;

        assertThat(check(group.formatted(boltClass, category), "--annex", annex)
                        .out()
                        .lines())
                .filteredOn(line -> line.contains("Not applied from the annex " + annex))
                .hasSize(notes);
    }

    @Test
    void aSearchReportsTheAssumptionsOfItsDesign() {
        JsonNode design = Run.of("optimise", Run.example("optimise/end-plate.yaml"), "--format", "json")
                .joints()
                .get(0);

        assertThat(keys(design.get("assumptions"))).contains("column.above");
    }
}
