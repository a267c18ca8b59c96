package org.eurojoint.hollow.truss;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.assertj.core.data.Offset;
import org.eurojoint.hollow.input.TrussInput;
import org.eurojoint.hollow.joint.Loading;
import org.eurojoint.hollow.member.Forces;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A node whose members leave it at given angles, the chords first. */
class JunctionTest {
    private static final Offset<Double> EXACT = within(1e-9);

    /** The first member ends at the node, and the others start there. */
    private static Frame star(int chords, double... degrees) {
        List<Frame.Vertex> nodes = new ArrayList<>(List.of(new Frame.Vertex("0", 0, 0, Optional.empty())));
        List<Frame.Bar> bars = new ArrayList<>();
        List<Junction.End> ends = new ArrayList<>();
        for (int i = 0; i < degrees.length; i++) {
            double x = cos(toRadians(degrees[i]));
            double y = sin(toRadians(degrees[i]));
            nodes.add(new Frame.Vertex("end", 2000 * x, 2000 * y, Optional.empty()));
            bars.add(
                    i == 0
                            ? new Frame.Bar("in", 1, 0, "", true, 2000, -x, -y, 2000)
                            : new Frame.Bar("out", 0, i + 1, "", i < chords, 2000, x, y, 2000));
            ends.add(new Junction.End(i, i > 0, x, y));
        }
        return new Frame(nodes, bars, true, List.of(ends));
    }

    private static Junction seen(Frame frame) {
        return Junction.recognise(frame, 0).orElseThrow();
    }

    private static void assertArm(Junction.Arm arm, int bar, double degreesFromChord) {
        assertThat(arm.end().bar()).isEqualTo(bar);
        assertThat(arm.along()).isCloseTo(cos(toRadians(degreesFromChord)), EXACT);
        assertThat(arm.across()).isCloseTo(sin(toRadians(degreesFromChord)), EXACT);
    }

    /** The chord rises at 10° and then at 40°, so its mean slope is 25°. */
    @Test
    void bracesAreMeasuredFromAKinkedChordsMeanSlope() {
        Junction junction = seen(star(2, 190, 40, 25 - 120, 25 + 50, 25 + 140));

        assertThat(junction.isKinked()).isTrue();
        assertArm(junction.braces().get(0), 4, 140);
        assertArm(junction.braces().get(1), 3, 50);
        assertArm(junction.braces().get(2), 2, -120);
    }

    @ParameterizedTest
    @CsvSource({"44, 2", "46, 1"})
    void aChordThatTurnsByOver45DegreesIsABraceOnTheFirst(double turn, int chords) {
        assertThat(seen(star(2, 200, 20 + turn, 130)).chords()).hasSize(chords);
    }

    @Test
    void aBraceJustUnderASteepChordMakesThatFaceTheNearOne() {
        assertArm(seen(star(2, 250, 70, 60)).braces().get(0), 2, 10);
    }

    @Test
    void aBraceAlongTheChordHasNoRule() {
        assertThat(Junction.recognise(star(2, 200, 20, 20.5), 0)).isEmpty();
    }

    @Test
    void fromBehindLeftAndRightChangePlaces() {
        Junction junction = seen(star(2, 180, 0, 140, 50)).mirrored();

        assertThat(junction.chords()).extracting(Junction.End::bar).containsExactly(1, 0);
        assertArm(junction.braces().get(0), 3, 130);
        assertArm(junction.braces().get(1), 2, 40);
    }

    /** The brace stands above a chord that rises at 30°. A member's positive moment stretches its underside. */
    @Test
    void eachMemberGivesTheForcesAtItsOwnEnd() {
        Frame frame = star(2, 210, 30, 120);
        Effects effects = new Effects(frame);
        for (int bar = 0; bar < 3; bar++) {
            effects.add(bar, Effects.OfBar.N_START, 10 + bar);
            effects.add(bar, Effects.OfBar.N_END, 20 + bar);
            effects.add(bar, Effects.OfBar.M_START, 30 + bar);
            effects.add(bar, Effects.OfBar.M_END, 40 + bar);
        }
        effects.add(0, Effects.OfNode.FORCE_X, 100);
        effects.add(0, Effects.OfNode.FORCE_Y, -200);

        Loading loading = seen(frame).loading(frame, effects);

        assertThat(loading.left()).isEqualTo(new Forces(20, -40, 0));
        assertThat(loading.right()).isEqualTo(new Forces(11, -31, 0));
        assertThat(loading.braces()).containsExactly(new Forces(12, 0, 0));
        assertThat(loading.bearing()).isCloseTo(100 * 0.5 + 200 * sqrt(3) / 2, EXACT);
        assertThat(effects.greatestShear(0)).isCloseTo((40 - 30) / 2000.0, EXACT);
    }

    /** Supports at 0 and 4000, and nodes at −1000, 5000 and 7000. */
    @ParameterizedTest
    @CsvSource({"2, 2000", "3, 6000", "4, 6000"})
    void anywhereOnACantileverTheSpanIsTwiceItsLength(int node, double span) {
        List<Frame.Vertex> nodes = DoubleStream.of(0, 4000, -1000, 5000, 7000)
                .mapToObj(x -> new Frame.Vertex(
                        "", x, 0, x == 0 || x == 4000 ? Optional.of(TrussInput.Support.PINNED) : Optional.empty()))
                .toList();

        assertThat(new Frame(nodes, List.of(), false, List.of()).spanAt(node)).isEqualTo(span);
    }
}
