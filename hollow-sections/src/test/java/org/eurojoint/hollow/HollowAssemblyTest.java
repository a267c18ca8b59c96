package org.eurojoint.hollow;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.hollow.Lattice.ENGINE;
import static org.eurojoint.hollow.Lattice.load;
import static org.eurojoint.hollow.Lattice.tee;
import static org.eurojoint.hollow.Lattice.tube;
import static org.eurojoint.hollow.Traced.assertExact;
import static org.eurojoint.hollow.Traced.sound;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eurojoint.Eurojoint;
import org.eurojoint.Goal;
import org.eurojoint.hollow.input.HollowJointInput;
import org.eurojoint.hollow.input.HollowLoad;
import org.eurojoint.hollow.input.TubeInput;
import org.eurojoint.hollow.joint.HollowJointAssembly;
import org.eurojoint.material.Finish;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Figure;
import org.eurojoint.result.JointResult;
import org.eurojoint.spi.Edition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the joint type offers the engine besides its checks. */
class HollowAssemblyTest {
    private static final OptionalDouble NONE = OptionalDouble.empty();

    private static TubeInput given(String section, OptionalDouble length) {
        return new TubeInput(section, Steel.named("S355"), Finish.COLD, length, NONE, NONE, 1);
    }

    private static HollowJointInput input() {
        return new HollowJointInput(
                new HollowJointInput.Chord(given("CHS 200x8", OptionalDouble.of(3000)), NONE, NONE, Optional.empty()),
                List.of(new HollowJointInput.Brace(given("CHS 100x5", NONE), PI / 2, HollowJointInput.Side.NEAR, NONE)),
                NONE,
                NONE,
                false,
                Optional.empty());
    }

    private static OptionalDouble valueIfNamed(String keys, String key) {
        return (" " + keys + " ").contains(" " + key + " ") ? OptionalDouble.of(1) : NONE;
    }

    @ParameterizedTest
    @CsvSource({
        "N0 M0, ''",
        "N0_left N0_right M0_left M0_right, ''",
        "N0 N0_left, N0",
        "M0 M0_right, M0",
        "N0_left, N0_left",
        "M0_right, M0_right"
    })
    void theChordTakesOneValueOrOneForEachSide(String keys, String fault) {
        HollowLoad load = new HollowLoad(
                valueIfNamed(keys, "N0"),
                valueIfNamed(keys, "N0_left"),
                valueIfNamed(keys, "N0_right"),
                valueIfNamed(keys, "M0"),
                valueIfNamed(keys, "M0_left"),
                valueIfNamed(keys, "M0_right"),
                NONE,
                NONE,
                NONE,
                NONE,
                NONE,
                NONE,
                NONE,
                NONE,
                NONE,
                NONE,
                NONE,
                NONE);
        List<String> found = new ArrayList<>();
        new HollowJointAssembly().validateLoad(input(), load, (key, message) -> found.add(key));
        assertThat(String.join(" ", found)).isEqualTo(fault);
    }

    @Test
    void aTubeIsBilledByItsLengthOrByTheMetre() {
        HollowJoint joint = HollowJoint.builder()
                .chord(tube("CHS 200x8").length(3000).oneOf("section", "CHS 200x8", "CHS 200x10"))
                .brace(tube("CHS 100x5").angle(90))
                .load(load(0, 0, 10))
                .goal(Goal.leastCost().price("S355", 2).paint(10));
        JointResult result = ENGINE.optimise(joint.build());
        double mass = 7850e-9 * PI * (192 * 8 * 3000 + 95 * 5 * 1000);
        assertExact(result.get(Goal.MASS), mass);
        assertExact(result.get(Goal.COST), 2 * mass + 10 * PI * (0.2 * 3 + 0.1 * 1));
    }

    @Test
    void theJointIsDrawnFromTheSide() {
        assertThat(sound(tee("CHS 200x8", "CHS 100x5", 90)).figures())
                .extracting(Figure::title)
                .containsExactly("Side view");
    }

    /** Table 7.2 and CIDECT Design Guide 1, with β = 0.5. */
    @ParameterizedTest
    @EnumSource(Edition.class)
    void aNewEngineFindsTheRulesOfEachEdition(Edition edition) {
        JointResult result = Eurojoint.load()
                .check(tee("CHS 200x8", "CHS 100x5", 90).edition(edition).build());
        double width = edition == Edition.EN_2005 ? 2.8 + 14.2 * 0.25 : 2.6 * (1 + 6.8 * 0.25);
        assertExact(result.get(HollowJoint.resistance(1)).kN(), width * pow(12.5, 0.2) * 0.355 * 64);
    }
}
