package org.eurojoint.cli;

import static java.lang.Math.hypot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eurojoint.Eurojoint;
import org.eurojoint.Goal;
import org.eurojoint.Joint;
import org.eurojoint.bolted.Bolts;
import org.eurojoint.bolted.TStubJoint;
import org.eurojoint.hollow.HollowJoint;
import org.eurojoint.hollow.LatticeLoad;
import org.eurojoint.hollow.Tube;
import org.eurojoint.result.Force;
import org.eurojoint.welded.LoadCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Searches whose answers can be told without searching. */
class SearchByHandTest {
    @TempDir
    Path folder;

    private JsonNode optimise(String yaml) throws IOException {
        Run run = Run.of(
                "optimise", Files.writeString(folder.resolve("j.yaml"), yaml).toString(), "--format", "json");
        assertThat(run.exit()).as(run.err() + run.out()).isZero();
        return run.joints().get(0);
    }

    /** As members the 40 mm braces would do, but on a 150 × 5 chord Table 7.8 asks for β ≥ 0.1 + 0.01 × 30 = 0.4. */
    @Test
    void theJointsAddWhatTheWiderBracesWeigh() throws IOException {
        JsonNode truss = optimise("""
                type: truss
                layout: {type: warren, span: 9000, depth: 1500, panels: 3}
                groups:
                  top: {section: SHS 150x150x5, steel: S355}
                  bottom: {section: SHS 150x150x5, steel: S355}
                  braces: {section: {one_of: [SHS 40x40x3, SHS 60x60x3]}, steel: S355}
                cases: {G: {line: [{on: top, qy: -1, at_nodes: true}]}}
                loads: [{factors: {G: 1}}]
                """);
        assertThat(truss.at("/design/groups/braces/section").asString()).isEqualTo("SHS 60x60x3");
        // The areas of EN 10219-2: 2836, 421 and 661 mm².
        double chords = 2836 * (9000 + 6000.0);
        double braces = 6 * hypot(1500, 1500);
        assertThat(truss.at("/results/joint_premium").asDouble())
                .isCloseTo(100 * (661 - 421) * braces / (chords + 421 * braces), within(0.01));
    }

    /** The bottom chord takes about q L² / (8 h) = 50 q, and its 1495 mm² yield at 351 kN in S235. */
    @ParameterizedTest
    @CsvSource({"5, S235", "8, S355"})
    void theDearerGradeIsTakenOnlyWhereTheCheaperYields(double load, String grade) throws IOException {
        JsonNode truss = optimise("""
                type: truss
                layout: {type: warren, span: 20000, depth: 1000, panels: 10}
                groups:
                  top: {section: SHS 120x120x6, steel: S355}
                  bottom: {section: SHS 100x100x4, steel: {one_of: [S355, S235]}}
                  braces: {section: SHS 60x60x4, steel: S355}
                deflection_limit: 100
                cases: {G: {line: [{on: top, qy: -%s, at_nodes: true}]}}
                loads: [{factors: {G: 1}}]
                optimise: {prices: {S235: 1, S355: 1.2}}
                """.formatted(load));
        assertThat(truss.at("/design/groups/bottom/steel").asString()).isEqualTo(grade);
    }

    /** Two M16 of class 8.8 carry 2 × 90.4 kN, and two M20 2 × 141 kN. */
    @Test
    void inOrderTheFirstBoltThatHoldsIsTaken() {
        Joint tee = TStubJoint.builder()
                .flange(40, 220, 200, "S355")
                .weldedWeb(20, 12)
                .bolts(Bolts.of("M16", "8.8").gauge(120).oneOf("size", "M16", "M24", "M20"))
                .load(LoadCase.unnamed().axial(Force.kN(250)))
                .goal(Goal.earliestOptions())
                .build();
        assertThat(Eurojoint.load().optimise(tee).table(Goal.CHOICES).get(0).get(Goal.CHOICE))
                .isEqualTo("M24");
    }

    /** A metre of each tube, by the areas of EN 10219-2: 661 mm² for 60 × 3 and 901 for 80 × 3, on a chord of 2836. */
    @Test
    void theSavingIsOverTheStart() {
        Joint tee = HollowJoint.builder()
                .chord(Tube.of("SHS 150x150x5", "S355"))
                .brace(Tube.of("SHS 80x80x3", "S355")
                        .angle(90)
                        .oneOf("section", "SHS 60x60x3", "SHS 80x80x3")
                        .start("section", "SHS 80x80x3"))
                .load(LatticeLoad.unnamed().brace(1, Force.kN(10)))
                .build();
        assertThat(Eurojoint.load().optimise(tee).get(Goal.SAVING))
                .isCloseTo(100.0 * (901 - 661) / (2836 + 901), within(0.01));
    }

    /** A metre of 100 × 5 has 1836 mm². */
    @Test
    void aBlockAndANumberMayHaveAStart() {
        Joint tee = HollowJoint.builder()
                .oneOf("chord", List.of(Tube.of("SHS 100x100x5", "S355"), Tube.of("SHS 150x150x5", "S355")))
                .start("chord", Tube.of("SHS 150x150x5", "S355"))
                .brace(Tube.of("SHS 80x80x3", "S355")
                        .angle(90)
                        .oneOf("length", 1000, 2000)
                        .start("length", 2000))
                .load(LatticeLoad.unnamed().brace(1, Force.kN(10)))
                .build();

        assertThat(Eurojoint.load().optimise(tee).get(Goal.SAVING))
                .isCloseTo(100.0 * (2836 - 1836 + 901) / (2836 + 2 * 901), within(0.01));
    }

    /** V_pl,Rd = A_v × 235 / √3 is 300 kN for an IPE 270, with 2214 mm², and 348 kN for an IPE 300, with 2568 mm². */
    @Test
    void aFamilyOfISectionsGivesTheLightestThatCarriesTheShear() throws IOException {
        JsonNode beam = optimise("""
                type: composite-beam
                beam: {section: IPE, steel: S235}
                span: 6000
                slab: {depth: 150, concrete: C30/37, effective_width: 1500}
                studs: {count: 25, diameter: 19, height: 100}
                loads: [{M: 10, V: 320, V_at_M: 0}]
                """);
        assertThat(beam.at("/design/beam/section").asString()).isEqualTo("IPE 300");
    }
}
