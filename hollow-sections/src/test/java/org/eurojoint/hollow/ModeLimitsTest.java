package org.eurojoint.hollow;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.hollow.Lattice.chi;
import static org.eurojoint.hollow.Lattice.cross;
import static org.eurojoint.hollow.Lattice.draft;
import static org.eurojoint.hollow.Lattice.kay;
import static org.eurojoint.hollow.Lattice.load;
import static org.eurojoint.hollow.Lattice.tee;
import static org.eurojoint.hollow.Lattice.tube;
import static org.eurojoint.hollow.Traced.assertCheck;
import static org.eurojoint.hollow.Traced.assertExact;
import static org.eurojoint.hollow.Traced.assertNoted;
import static org.eurojoint.hollow.Traced.at;
import static org.eurojoint.hollow.Traced.loaded;
import static org.eurojoint.hollow.Traced.section;
import static org.eurojoint.hollow.Traced.sound;
import static org.eurojoint.hollow.Traced.titles;

import java.util.List;
import org.eurojoint.material.HollowSection;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Check;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Parameter;
import org.eurojoint.result.ResultKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where one failure mode gives way to another, on 200 × 8 chords in S355 with γ_M5 = 1.25. */
class ModeLimitsTest {
    private static final String CHS = "CHS 200x8";
    private static final String SHS = "SHS 200x8";
    private static final double FY = 0.355 / 1.25;
    private static final double S45 = sqrt(0.5);

    private static CaseResult factored(HollowJoint joint, LatticeLoad load) {
        return loaded(joint.factor(Parameter.GAMMA_M5, 1.25), load);
    }

    private static List<String> modes(CaseResult result) {
        return result.table(HollowJoint.MODES).stream()
                .map(cells -> cells.get(HollowJoint.MODE))
                .distinct()
                .toList();
    }

    private static LatticeLoad bent(double chord, double... braces) {
        return load(chord, chord, braces).braceMoments(1, Moment.kNm(5), Moment.kNm(2));
    }

    /** Punching ends at β = 1 − 1/γ, which is 184 mm. */
    @ParameterizedTest
    @CsvSource({
        "SHS 200x8, SHS 169x8, Chord face",
        "SHS 200x8, SHS 170x8, Chord face; Brace failure; Punching shear",
        "SHS 200x8, SHS 184x8, Chord face and side wall; Brace failure; Punching shear",
        "SHS 200x8, SHS 185x8, Chord face and side wall; Brace failure",
        "CHS 200x8, CHS 184x8, Chord face; Punching shear",
        "CHS 200x8, CHS 185x8, Chord face"
    })
    void theBracesWidthChoosesTheModes(String chord, String brace, String expected) {
        assertThat(String.join("; ", modes(factored(tee(chord, brace, 60), load(0, 0, -50)))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"SHS 120x6, true", "SHS 190x8, false"})
    void aWideBraceBesideAGapPunchesIfTheMeanWidthDoes(String neighbour, boolean punches) {
        CaseResult result = factored(kay(SHS, "SHS 190x8", neighbour, 25), load(0, 0, -100, 100));
        assertThat(result.checks().stream()
                        .filter(check -> check.place().equals("brace 1 as K"))
                        .anyMatch(check -> check.criterion().title().equals("Punching shear")))
                .isEqualTo(punches);
    }

    /** cos θ > h_1/h_0 = 0.5 below 60°. */
    @ParameterizedTest
    @CsvSource({
        "SHS 200x8, SHS 100x5, 59, true",
        "SHS 200x8, SHS 100x5, 61, false",
        "CHS 200x8, CHS 100x5, 59, true",
        "CHS 200x8, CHS 100x5, 61, false"
    })
    void onlyAFlatXJointShearsTheChord(String chord, String brace, double angle, boolean shears) {
        assertThat(modes(factored(cross(chord, brace, angle), load(0, 0, 50, 50)))
                        .contains("Chord shear"))
                .isEqualTo(shears);
    }

    @Test
    void atEightyFivePercentAMomentStillYieldsTheFace() {
        CaseResult result = factored(tee(SHS, "RHS 150x170x8", 90), bent(0, 0));
        // Table 7.14.
        double in = FY * 64 * 0.15 * (1 / (2 * 0.75) + 2 / sqrt(0.15) + 0.75 / 0.15);
        double out = FY * 64 * (150 * 1.85 / (2 * 0.15) + sqrt(2 * 200 * 170 * 1.85 / 0.15)) / 1000;
        double distortion = 2 * FY * 8 * (150 * 8 + sqrt(200 * 200 * 8 * 400)) / 1000;
        assertExact(result.get(HollowJoint.inPlaneResistance(1)).kNm(), in);
        assertExact(result.get(HollowJoint.outOfPlaneResistance(1)).kNm(), min(out, distortion));
        assertNoted(result, "as in a T joint", false);
    }

    @Test
    void theDraftsSideWallsTakeTheChordsStressAndBuckleOnlyOutOfThePlane() {
        CaseResult result = factored(draft(tee(SHS, "RHS 150x190x8", 90)), bent(-900, -50));
        double stress = pow(1 - 900 / (section(SHS).area() * 0.355), 0.6 - 0.5) * FY;
        double buckling = chi(3.46 * 23 / (PI * sqrt(210_000 / 355.0)), 0.49);
        String in = "brace 1, moment in the plane";
        String out = "brace 1, moment out of the plane";
        assertCheck(result, in, "Chord side wall", 5, 0.5 * stress * 8 * 190 * 190 / 1000);
        assertCheck(result, out, "Chord side wall", 2, buckling * stress * 8 * 192 * 190 / 1000);
        assertThat(at(result, in, "Chord side wall").criterion().clause().toString())
                .contains("Design Guide 3");
        // b_eff = 0.4 b_1 leaves out 114 mm.
        HollowSection brace = section("RHS 150x190x8");
        assertCheck(result, in, "Brace failure", 5, FY * (brace.plasticModulus() - 114 * 142 * 8) / 1000);
        assertCheck(result, out, "Brace failure", 2, FY * (brace.plasticModulusZ() - 0.5 * 114 * 114 * 8) / 1000);
    }

    @Test
    void strongSteelReducesMomentsToo() {
        HollowJoint joint = kay(CHS, "CHS 100x5", "CHS 100x5", 30).chord(tube(CHS, "S460"));
        CaseResult result = factored(joint, bent(0, -50, 50));
        // Table 7.5 and 7.1.1(4).
        double face = 0.9 * 0.460 * 64 * 0.1 / S45 * 2.7 / (1 - 0.81 * 0.5) / 1.25;
        assertCheck(result, "brace 1, moment out of the plane", "Chord face", 2, face);
        assertNoted(result, "as in a T joint", true);
    }

    @Test
    void thePartialFactorRaisesTheChordsStress() {
        double n = 1200 / (section(SHS).area() * FY);
        double face = (1.3 - 0.4 * n / 0.5) * FY * 64 / 0.5 * (1 + 4 * S45);
        assertCheck(
                factored(tee(SHS, "SHS 100x5", 90), load(-1200, -1200, 50)), "brace 1 as Y", "Chord face", 50, face);
    }

    /** In S235 a CHS is of class 2 up to d/t = 70. */
    @ParameterizedTest
    @CsvSource({"280, true", "281, false"})
    void theDraftsChordStressIsElasticBeyondClassTwo(int diameter, boolean plastic) {
        String name = "CHS " + diameter + "x4";
        HollowJoint joint = draft(HollowJoint.builder()
                .chord(tube(name, "S235"))
                .brace(tube("CHS 100x4", "S235").angle(90)));
        double modulus =
                plastic ? section(name).plasticModulus() : section(name).elasticModulus();
        double qu = 2.6 * (1 + 6.8 * pow(100.0 / diameter, 2)) * pow(diameter / 8.0, 0.2);
        assertCheck(
                loaded(joint, load(0, 0, 10).chordMoments(Moment.kNm(20), Moment.kNm(0))),
                "brace 1 as Y",
                "Chord face",
                10,
                qu * pow(1 - 20e6 / modulus / 235, 0.2) * 0.235 * 16);
    }

    private static double gapped(double beta, double gap) {
        double kg = pow(12.5, 0.2) * (1 + 0.024 * pow(12.5, 1.2) / (1 + exp(0.5 * gap / 8 - 1.33)));
        return kg * FY * 64 * (1.8 + 10.2 * beta);
    }

    @ParameterizedTest
    @CsvSource({"CHS 120x5, CHS 80x5", "CHS 80x5, CHS 120x5"})
    void withoutForcesTheSmallerBraceCountsAsCompressed(String first, String second) {
        JointResult result = sound(kay(CHS, first, second, 30).factor(Parameter.GAMMA_M5, 1.25));
        assertExact(result.get(HollowJoint.resistance(2)).kN(), gapped(0.4, 30) / S45);
    }

    @ParameterizedTest
    @CsvSource({"-50, 15", "0, 90"})
    void aRoundPostThatOpposesBothDiagonalsKeepsItsOwnGaps(double last, double gap) {
        HollowJoint joint = tee(CHS, "CHS 80x5", 45)
                .brace(tube("CHS 60x4").angle(90))
                .brace(tube("CHS 100x5").angle(45))
                .gap(15);
        double post = (100 - last) * S45;
        assertCheck(
                factored(joint, load(0, 0, -100, post, last)), "brace 2 as K", "Chord face", post, gapped(0.4, gap));
    }

    @Test
    void eachShareIsCheckedAloneAndAllTogether() {
        HollowJoint joint = kay(CHS, "CHS 100x5", "CHS 100x5", 30)
                .brace(tube("CHS 100x5").angle(90).opposite());
        CaseResult result = factored(joint, load(0, 0, 100, -40, 25 * S45));
        double y = pow(12.5, 0.2) * FY * 64 * (2.8 + 14.2 * 0.25);
        double x = FY * 64 * 5.2 / (1 - 0.81 * 0.5);
        assertCheck(result, "brace 1 as K", "Chord face", 40, gapped(0.5, 30) / S45);
        assertCheck(result, "brace 1 as X", "Chord face", 25, x / S45);
        assertCheck(result, "brace 1 as Y", "Chord face", 35, y / S45);
        assertCheck(
                result,
                "brace 1",
                "K, X and Y shares together",
                100,
                1 / (0.4 / gapped(0.5, 30) + 0.25 / x + 0.35 / y) / S45);
        assertCheck(result, "brace 3 as X", "Chord face", 25 * S45, x);
        assertThat(result.checks()).extracting(Check::place).doesNotContain("brace 2 as Y", "brace 3 as Y");
        assertThat(titles(result)).containsOnlyOnce("K, X and Y shares together");
    }

    @Test
    void onlyMomentsOutOfThePlaneDistortTheChord() {
        assertThat(titles(factored(kay(SHS, "SHS 120x6", "SHS 120x6", 40), load(0, 0, -50, 50))))
                .doesNotContain("Chord distortion, summed over the braces");
    }

    /** 5.1.5(5) ends at −110 and 50 mm. Beyond, its share of e H compresses the face on one side. */
    @ParameterizedTest
    @CsvSource({
        "50, 0, 0, 0, 0",
        "60, -5, 0, 5, 12",
        "60, 0, -5, 0, 12",
        "-110, 0, 0, 0, 0",
        "-120, -5, 0, 0, 24",
        "-120, 0, -5, 5, 24"
    })
    void aLargeEccentricityStressesTheChordsFace(double e, double left, double right, double given, double noding) {
        double chord = section(CHS).secondMoment();
        double compressing =
                given + noding * chord / (2 * chord + 2 * section("CHS 100x5").secondMoment());
        HollowJoint joint =
                tee(CHS, "CHS 100x5", 45).brace(tube("CHS 100x5").angle(45)).eccentricity(e);
        CaseResult result =
                factored(joint, load(0, 0, -100 / S45, 100 / S45).chordMoments(Moment.kNm(left), Moment.kNm(right)));
        double n = compressing * 1000 / section(CHS).elasticModulus() / FY;
        double gap = max(2 * (e + 100) - 100 / S45, -100 / S45);
        assertCheck(result, "brace 1 as K", "Chord face", 100 / S45, (1 - 0.3 * n * (1 + n)) * gapped(0.5, gap) / S45);
        assertExact(result.get(HollowJoint.ECCENTRICITY_MOMENT).kNm(), 200 * abs(e) / 1000);
    }

    /** The limit is 2 % of the greatest force. */
    @ParameterizedTest
    @CsvSource({"1000, 980, 10, false", "1000, 979, 10, true", "10, 12, 100, false", "10, 13, 100, true"})
    void anImbalanceAlongTheChordIsNoted(double left, double right, double brace, boolean noted) {
        assertNoted(factored(tee(SHS, "SHS 100x5", 90), load(left, right, brace)), "out of balance", noted);
    }

    @Test
    void anInclinedBraceBalancesTheChord() {
        assertNoted(factored(tee(SHS, "SHS 100x5", 60), load(100, 150, 100)), "out of balance", false);
    }

    @Test
    void anOppositeBraceThatAddsToTheShearActsAsY() {
        CaseResult result = factored(cross(CHS, "CHS 100x5", 90), load(0, 0, -100, 100));
        assertCheck(result, "brace 2 as Y", "Chord face", 100, pow(12.5, 0.2) * FY * 64 * (2.8 + 14.2 * 0.25));
        assertThat(titles(result)).doesNotContain("Section under V");
    }

    @ParameterizedTest
    @CsvSource({"80, 0", "0, 80"})
    void aMomentOnEitherSideCompressesTheFarFace(double left, double right) {
        LatticeLoad load = load(0, 0, 50, 50).chordMoments(Moment.kNm(left), Moment.kNm(right));
        double n = 80e3 / section(SHS).elasticModulus() / FY;
        double face = (1.3 - 0.4 * n / 0.5) * FY * 64 / 0.5 * (1 + 4 * S45);
        assertCheck(factored(cross(SHS, "SHS 100x5", 90), load), "brace 2 as X", "Chord face", 50, face);
    }

    @ParameterizedTest
    @CsvSource({"CHS 120x5, CHS 80x5, 0, 50, 1", "CHS 80x5, CHS 120x5, 50, 0, 2"})
    void anIdleRoundBraceIsNotTheCompressedOne(String first, String second, double n1, double n2, int idle) {
        CaseResult result = factored(kay(CHS, first, second, 30), load(0, 0, n1, n2));
        String place = "brace " + idle + " as K";
        assertCheck(result, place, "Chord face", 0, gapped(0.4, 30) / S45);
        assertCheck(result, place, "Punching shear", 0, FY / sqrt(3) * 8 * PI * 120 * (1 + S45) / (2 * 0.5));
    }

    @Test
    void aRoundBraceOverTheWallsBendsOnlyTheFace() {
        CaseResult result = factored(tee(CHS, "CHS 190x6", 90), bent(0, 0));
        assertExact(result.get(HollowJoint.inPlaneResistance(1)).kNm(), 4.85 * FY * 64 * 0.19 * sqrt(12.5) * 0.95);
    }

    @Test
    void theDraftCapsAnIdleBraceAsIfStretched() {
        Tube brace = tube("SHS 120x6", "S460").angle(45);
        HollowJoint joint = HollowJoint.builder()
                .chord(tube(SHS, "S460"))
                .brace(brace)
                .brace(brace)
                .gap(40);
        double capped = 0.9 * 0.8 * 0.530 * 6 * (240 - 24 + 120 + 64) / 1.25;
        assertCheck(factored(draft(joint), load(0, 0, 0, 0)), "brace 1 as K", "Brace failure", 0, capped);
    }

    /** The thin braces fail sooner than the flat chord shears, but each on its own. */
    @Test
    void neighboursShareTheChordsShearButNotTheirOwnWalls() {
        HollowJoint joint = tee("RHS 100x200x12", "SHS 120x3.5", 45)
                .brace(tube("SHS 120x3.5").angle(90))
                .brace(tube("SHS 120x3.5").angle(45))
                .gap(40);
        double shear = FY * (200 + 200 / sqrt(1 + 4 * 40 * 40 / (3.0 * 12 * 12))) * 12 / sqrt(3);
        assertCheck(
                factored(joint, load(0, 0, -50 / S45, -50, 100 / S45)),
                "brace 2 as K",
                "Chord under neighbours that act together",
                50,
                shear / 2);
    }

    @Test
    void theTableOfModesCountsBracesFromOne() {
        CaseResult result = factored(cross(SHS, "SHS 100x5", 90), load(0, 0, 50, 50));
        assertThat(result.table(HollowJoint.MODES))
                .extracting(cells -> cells.get(ResultKey.text("brace", "Brace")))
                .containsExactly("1", "2");
    }
}
