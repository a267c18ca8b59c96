package org.eurojoint.hollow;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.hollow.Lattice.draft;
import static org.eurojoint.hollow.Lattice.kay;
import static org.eurojoint.hollow.Lattice.load;
import static org.eurojoint.hollow.Lattice.tube;
import static org.eurojoint.hollow.Traced.assertCheck;
import static org.eurojoint.hollow.Traced.assertExact;
import static org.eurojoint.hollow.Traced.at;
import static org.eurojoint.hollow.Traced.loaded;
import static org.eurojoint.hollow.Traced.section;
import static org.eurojoint.hollow.Traced.titles;

import java.util.function.Supplier;
import org.eurojoint.material.HollowSection;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The braces' forces, followed through their welds and into the chord. Worked by hand in S355, with kN and mm. */
class LoadPathTest {
    private static final double FY = 0.355;
    private static final double S45 = sqrt(0.5);
    private static final String SHEARED = "Section under N and M, with V and T";
    private static final String WELD = "Weld below full strength";
    /** (4.4) for a 4 mm throat, in N/mm. */
    private static final double FILLET = 4 * 510 / (sqrt(3) * 0.9 * 1.25);

    private static HollowJoint tee(String chord, Tube brace) {
        return HollowJoint.builder().chord(tube(chord).length(3000)).brace(brace.angle(90));
    }

    private static double use(CaseResult result, String place, String title) {
        return at(result, place, title).utilisation().orElseThrow();
    }

    /** EN 1993-1-1 6.2.10, with half of the area in the webs. */
    @Test
    void aHighShearWeakensTheChordForItsForce() {
        double area = section("SHS 100x10").area();
        double loss = pow(2 * 300 / (area / 2 * FY / sqrt(3)) - 1, 2);
        CaseResult result = loaded(tee("SHS 100x10", tube("SHS 100x10")), load(900, 900, 600));

        assertExact(use(result, "the chord", SHEARED), 900 / ((area - loss * area / 2) * FY));
    }

    @Test
    void aRoundChordCarriesTheShearAcrossTheGap() {
        double area = section("CHS 168x16").area();
        CaseResult result = loaded(kay("CHS 168x16", "CHS 140x12", "CHS 140x12", 50), load(0, 0, 1600, -1600));

        assertCheck(result, "chord, in the gap", "Section under V", 1600 * S45, 2 / PI * area * FY / sqrt(3));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 10", "30, 30, 40", "30, 10, 30", "30, 20, 35"})
    void aBracesMomentArrivesInTheChord(double left, double right, double greatest) {
        LatticeLoad load = load(0, 0, 0)
                .braceMoments(1, Moment.kNm(20), Moment.kNm(0))
                .chordMoments(Moment.kNm(left), Moment.kNm(right));
        CaseResult result = loaded(tee("SHS 150x8", tube("SHS 150x8")), load);

        assertExact(
                result.get(HollowJoint.memberUtilisation(0)),
                greatest * 1e3 / (section("SHS 150x8").plasticModulus() * FY));
    }

    /** Bredt: T_Rd = 2 A_m t f_y/√3. */
    @Test
    void aMomentOutOfThePlaneTwistsTheChord() {
        CaseResult result = loaded(
                tee("CHS 200x8", tube("CHS 150x6")), load(0, 0, 0).braceMoments(1, Moment.kNm(0), Moment.kNm(10)));

        assertCheck(result, "the chord", "Section under T", 5, 2 * PI / 4 * 192 * 192 * 8 * FY / sqrt(3) / 1e3);
    }

    @Test
    void beyondTheLimitsEveryMemberTakesItsShareByIOverL() {
        HollowJoint joint = HollowJoint.builder()
                .eccentricity(80)
                .chord(tube("SHS 200x8").length(3000))
                .brace(tube("SHS 120x6").angle(45).length(2000))
                .brace(tube("SHS 120x6").angle(45).length(4000));
        CaseResult result = loaded(joint, load(300, 100, -100 / S45, 100 / S45));
        double chord = section("SHS 200x8").secondMoment() / 3000;
        double brace = section("SHS 120x6").secondMoment();
        double perStiffness = 0.080 * 200 / (2 * chord + brace / 2000 + brace / 4000);

        assertExact(
                at(result, "brace 1, moment in the plane", "Chord face").value().orElseThrow(),
                perStiffness * brace / 2000);
        assertExact(
                at(result, "brace 2, moment in the plane", "Chord face").value().orElseThrow(),
                perStiffness * brace / 4000);
        assertThat(titles(result)).contains("Section under N and M", "Buckling under N and M");
        assertThat(result.status()).isEqualTo(Status.PASS);
    }

    @Test
    void anOverlapTakesItsShareAsAForce() {
        HollowJoint joint = Lattice.tee("SHS 200x8", "SHS 100x5", 45)
                .brace(tube("SHS 100x5").angle(45))
                .eccentricity(-120);
        CaseResult result = loaded(joint, load(0, 0, -50 / S45, 50 / S45));
        HollowSection brace = section("SHS 100x5");
        double moment = 120
                * 100
                * brace.secondMoment()
                / (2 * brace.secondMoment() + 2 * section("SHS 200x8").secondMoment());

        assertExact(
                at(result, "brace 1", "Force with the moment from eccentricity")
                        .value()
                        .orElseThrow(),
                50 / S45 + moment * brace.area() / brace.elasticModulus());
    }

    @Test
    void onlyIn2005DoesAStretchedChordNeglectTheEccentricity() {
        Supplier<HollowJoint> joint = () -> kay("SHS 200x8", "SHS 120x6", "SHS 120x6", 40)
                .chord(tube("SHS 200x8").length(3000));

        assertThat(titles(loaded(joint.get(), load(500, 359, -100, 100)))).doesNotContain("Section under N and M");
        assertThat(titles(loaded(draft(joint.get()), load(500, 359, -100, 100))))
                .contains("Section under N and M");
    }

    @ParameterizedTest
    @CsvSource({"80, false, PASS", "79, false, OUTSIDE_SCOPE", "-100, false, OUTSIDE_SCOPE", "10, true, PASS"})
    void aHiddenToeIsWeldedUnlessTheBracesBalance(double second, boolean welded, Status expected) {
        HollowJoint joint = kay("SHS 200x8", "SHS 100x5", "SHS 100x5", -70).hiddenToeWelded(welded);

        assertThat(loaded(joint, load(0, 0, -100, second)).status()).isEqualTo(expected);
    }

    /** b_eff = 10/(b_0/t_0) · t_0/t_1 · b_1 is 42.7 mm on the thin chord; on the thick one half of the flat width counts. */
    @ParameterizedTest
    @CsvSource({"SHS 200x8, 42.666666667", "SHS 200x12, 45.5"})
    void aSmallWeldCarriesTheForceOnItsEffectiveLengths(String chord, double width) {
        CaseResult result = loaded(tee(chord, tube("SHS 100x7.5").weld(4)), load(0, 0, 100));

        assertCheck(result, "brace 1", WELD, 100e3 / (2 * (100 - 9 + width)), FILLET);
    }

    @Test
    void onARoundChordTheWeldCountsByTheWallBeneathIt() {
        CaseResult result = loaded(tee("CHS 200x8", tube("CHS 144x6").weld(4)), load(0, 0, 100));

        assertCheck(result, "brace 1", WELD, 100e3 / (PI * 144 * 4 / sqrt(2 * 144 / 8.0)), FILLET);
    }
}
