package org.eurojoint.hollow;

import static java.lang.Math.PI;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.hollow.Lattice.chi;
import static org.eurojoint.hollow.Lattice.cross;
import static org.eurojoint.hollow.Lattice.load;
import static org.eurojoint.hollow.Lattice.tee;
import static org.eurojoint.hollow.Lattice.tube;
import static org.eurojoint.hollow.Traced.assertCheck;
import static org.eurojoint.hollow.Traced.assertExact;
import static org.eurojoint.hollow.Traced.loaded;
import static org.eurojoint.hollow.Traced.section;
import static org.eurojoint.hollow.Traced.titles;

import java.util.Optional;
import org.eurojoint.hollow.member.Forces;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.material.Finish;
import org.eurojoint.material.HollowSection;
import org.eurojoint.material.Strength;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** EN 1993-1-1 Table 5.2, 6.2 and 6.3.3 about both axes, in S355 with γ_M0 = 1.1 and γ_M1 = 1.2. */
class BiaxialMemberTest {
    private static final double FY = 0.355 / 1.1;
    private static final double EPSILON = sqrt(235 / 355.0);
    private static final String STOCKY = "RHS 200x120x8";

    /** c/t = 33, between 38 ε and 42 ε. */
    private static final String THIN = "RHS 180x120x5";

    private static CaseResult asBrace(Tube brace, double force, double my, double mz) {
        HollowJoint joint = HollowJoint.builder()
                .factor(Parameter.GAMMA_M0, 1.1)
                .factor(Parameter.GAMMA_M1, 1.2)
                .chord(tube("SHS 300x16"))
                .brace(brace.angle(90));
        return loaded(joint, load(0, 0, force).braceMoments(1, Moment.kNm(my), Moment.kNm(mz)));
    }

    private static double slenderness(double length, double inertia, double area) {
        return length / sqrt(inertia / area) / (PI * sqrt(210_000 / 355.0));
    }

    /** (6.39) to (6.41). The lowest force leaves both moments whole, and the highest meets the cap on the exponent. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 0.9})
    void aPlasticBoxUnderTwoMoments(double n) {
        HollowSection box = section(STOCKY);
        double area = box.area();
        double webs = min(0.5, (area - 2 * 120 * 8) / area);
        double flanges = (area - 2 * 200 * 8) / area;
        double aboutY = box.plasticModulus() * FY / 1000 * min(1, (1 - n) / (1 - 0.5 * webs));
        double aboutZ = box.plasticModulusZ() * FY / 1000 * min(1, (1 - n) / (1 - 0.5 * flanges));
        double alpha = min(6, 1.66 / (1 - 1.13 * n * n));
        double used = pow(pow(10 / aboutY, alpha) + pow(4 / aboutZ, alpha), 1 / alpha);
        CaseResult result = asBrace(tube(STOCKY).length(3000), n * area * FY, -10, 4);
        assertCheck(result, "brace 1", "Section under N", n * area * FY, area * FY);
        assertCheck(result, "brace 1", "Section under N and M", used, 1);
        assertExact(result.get(HollowJoint.memberUtilisation(1)), max(n, used));
    }

    @Test
    void aYieldedSectionAddsItsMomentsLinearlyEvenWithoutALength() {
        HollowSection box = section(STOCKY);
        double used = (1600 / box.area() + 10e3 / box.plasticModulus() + 4e3 / box.plasticModulusZ()) / FY;
        CaseResult result = asBrace(tube(STOCKY), 1600, 10, 4);
        assertCheck(result, "brace 1", "Section under N and M", used, 1);
        assertThat(result.find(HollowJoint.memberUtilisation(1))).isEmpty();
    }

    @Test
    void aRoundSectionTakesTheResultantMoment() {
        double used =
                pow(300 / (PI * 192 * 8 * FY), 1.7) + hypot(30, 40) * 1000 / ((pow(200, 3) - pow(184, 3)) / 6 * FY);
        assertCheck(asBrace(tube("CHS 200x8").length(3000), 300, 30, 40), "brace 1", "Section under N and M", used, 1);
    }

    /** Table B.1 with (6.61) and (6.62); each class has one case for either. */
    @ParameterizedTest
    @CsvSource({
        "true, 5000, 2000, 20, 3",
        "true, 2000, 3000, 3, 12",
        "false, 4000, 2000, 15, 2",
        "false, 2000, 3000, 2, 9"
    })
    void aBeamColumnBentBothWays(boolean plastic, double lengthY, double lengthZ, double my, double mz) {
        String name = plastic ? STOCKY : THIN;
        HollowSection box = section(name);
        double lambdaY = slenderness(lengthY, box.secondMoment(), box.area());
        double lambdaZ = slenderness(lengthZ, box.secondMomentZ(), box.area());
        double ny = 200 / (chi(lambdaY, 0.49) * box.area() * 0.355 / 1.2);
        double nz = 200 / (chi(lambdaZ, 0.49) * box.area() * 0.355 / 1.2);
        double kyy = 0.9 * (1 + (plastic ? lambdaY - 0.2 : 0.6 * lambdaY) * ny);
        double kzz = 0.9 * (1 + (plastic ? lambdaZ - 0.2 : 0.6 * lambdaZ) * nz);
        double y = kyy * my * 1.2 / (355e-6 * (plastic ? box.plasticModulus() : box.elasticModulus()));
        double z = kzz * mz * 1.2 / (355e-6 * (plastic ? box.plasticModulusZ() : box.elasticModulusZ()));
        double used = max(ny + y + (plastic ? 0.6 : 1) * z, nz + (plastic ? 0.6 : 0.8) * y + z);
        CaseResult result = asBrace(
                tube(name).bucklingLength(lengthY).bucklingLengthOut(lengthZ).momentFactor(0.9), -200, my, mz);
        assertCheck(result, "brace 1", "Flexural buckling", 200, 200 / max(ny, nz));
        assertCheck(result, "brace 1", "Buckling under N and M", used, 1);
        assertExact(result.get(HollowJoint.memberUtilisation(1)), used);
    }

    @Test
    void anElasticBoxAddsItsStresses() {
        HollowSection box = section(THIN);
        double used = (200 / box.area() + 10e3 / box.elasticModulus() + 4e3 / box.elasticModulusZ()) / FY;
        assertCheck(asBrace(tube(THIN).length(3000), -200, 10, 4), "brace 1", "Section under N and M", used, 1);
    }

    @ParameterizedTest
    @CsvSource({
        "RHS 250x100x10, 5, true",
        "RHS 100x250x10, 5, true",
        "RHS 200x100x10, 5, false",
        "RHS 250x100x10, 0, false"
    })
    void aDeepBentBoxMayBuckleLaterally(String name, double moment, boolean limited) {
        CaseResult result = asBrace(tube(name).length(3000), 0, moment, 0);
        String title = "h/b of a bent member, against lateral buckling";
        assertThat(titles(result).contains(title)).isEqualTo(limited);
        assertThat(titles(result)).doesNotContain("Flexural buckling");
        if (limited) {
            assertCheck(result, "brace 1", title, 250 / 100.0, 2);
        }
    }

    @Test
    void classFourIsMeasuredAgainstClassThree() {
        assertCheck(
                asBrace(tube("RHS 200x120x5").length(3000), -10, 0, 0),
                "brace 1",
                "Member of class 3 or better: d/t or c/t",
                200 / 5.0 - 3,
                42 * EPSILON);
    }

    /** In S235 ε is 1: the limits are 33, 38 and 42 in compression, 72, 83 and 124 in bending, and 50, 70 and 90 for d/t. */
    @ParameterizedTest
    @CsvSource({
        "SHS 144x4, -1, 0, 0, 1",
        "SHS 145x4, -1, 0, 0, 2",
        "SHS 164x4, -1, 0, 0, 2",
        "SHS 165x4, -1, 0, 0, 3",
        "SHS 180x4, -1, 0, 0, 3",
        "SHS 181x4, -1, 0, 0, 4",
        "SHS 181x4, 0, 0, 0, 1",
        "SHS 181x4, 1, 0, 0, 1",
        "RHS 300x144x4, 0, 1, 0, 1",
        "RHS 300x145x4, 0, 1, 0, 2",
        "RHS 301x144x4, 0, 1, 0, 2",
        "RHS 344x144x4, 1, 1, 0, 2",
        "RHS 345x144x4, 1, 1, 0, 3",
        "RHS 508x144x4, 1, 1, 0, 3",
        "RHS 509x144x4, 1, 1, 0, 4",
        "RHS 300x144x4, -1, 1, 0, 4",
        "RHS 300x144x4, 1, 1, 1, 4",
        "CHS 200x4, -1, 0, 0, 1",
        "CHS 201x4, 1, 1, 0, 2",
        "CHS 281x4, -1, 0, 0, 3",
        "CHS 361x4, -1, 0, 0, 4"
    })
    void theClassFollowsFromTheWallsInCompression(String name, double force, double my, double mz, int expected) {
        Member member = new Member("", section(name), new Strength(235, 360, 235), Optional.empty());
        assertThat(member.sectionClass(new Forces(force, my, mz))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0, false", "100, 60, -39, false", "100, 60, -41, true", "100, -101, 0, true", "100, 0, 101, true"
    })
    void aFibreIsCompressedOnceBendingOutweighsTension(double axial, double aboutY, double aboutZ, boolean compressed) {
        HollowSection box = section(STOCKY);
        Member member = new Member("", box, new Strength(235, 360, 235), Optional.empty());
        Forces forces = new Forces(axial * box.area(), aboutY * box.elasticModulus(), aboutZ * box.elasticModulusZ());
        assertThat(member.isCompressed(forces)).isEqualTo(compressed);
    }

    /** 6.2.6. A chord that runs on takes half of what is unbalanced, and one that ends takes it all. */
    @ParameterizedTest
    @CsvSource({"false, 100, 200, false", "false, -600, 550, true", "true, 100, 400, true"})
    void theChordTakesTheUnbalancedShear(boolean ends, double opposite, double shear, boolean overHalf) {
        Tube chord = tube("RHS 200x150x8").length(3000);
        HollowJoint joint = cross("RHS 200x150x8", "SHS 140x8", 90)
                .chord(ends ? chord.end(600) : chord)
                .factor(Parameter.GAMMA_M0, 1.1);
        CaseResult result = loaded(joint, load(0, 0, 500, opposite));
        double plastic = section("RHS 200x150x8").area() * 200 / 350 * FY / sqrt(3);
        assertCheck(result, "the chord", "Section under V", shear, plastic);
        assertExact(result.get(HollowJoint.memberUtilisation(0)), shear / plastic);
        assertThat(titles(result).contains("Section under N and M, with V and T"))
                .isEqualTo(overHalf && shear <= plastic);
    }

    @Test
    void aRoundChordShearsOverTwoAOverPi() {
        HollowJoint joint = tee("CHS 200x8", "CHS 100x5", 90)
                .chord(tube("CHS 200x8").length(3000))
                .factor(Parameter.GAMMA_M0, 1.1);
        assertCheck(loaded(joint, load(0, 0, 100)), "the chord", "Section under V", 50, 2 * 192 * 8 * FY / sqrt(3));
    }

    @Test
    void aSectionOfClassTwoIsPlastic() {
        // c/t = 29, between 33 ε and 38 ε.
        double plastic = section("SHS 200x6.25").plasticModulus() * FY / 1000;
        assertCheck(
                asBrace(tube("SHS 200x6.25").length(3000), 0, 40, 0),
                "brace 1",
                "Section under N and M",
                40 / plastic,
                1);
    }

    /** 72 ε is 58.6 in S355. */
    @ParameterizedTest
    @CsvSource({"RHS 244x100x4, 1", "RHS 248x100x4, 2"})
    void aWebsLimitFallsWithTheGrade(String name, int expected) {
        Member member = new Member("", section(name), new Strength(355, 510, 355), Optional.empty());
        assertThat(member.sectionClass(new Forces(0, 1, 0))).isEqualTo(expected);
    }

    @Test
    void aThickWallOfS460KeepsItsCurve() {
        HollowSection thick = HollowSection.named("CHS 500x50", Finish.HOT);
        // Table 6.2, curve a_0.
        assertExact(new Member("", thick, new Strength(430, 540, 460), Optional.empty()).imperfection(), 0.13);
    }
}
