package org.eurojoint.composite.beam;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.eurojoint.material.BeamSection;
import org.eurojoint.material.ISection;
import org.junit.jupiter.api.Test;

/** A rolled 400 × 180 × 10 × 14 section with roots of 20 mm. */
class SteelProfileTest {
    private static final BeamSection ROLLED = BeamSection.of(ISection.rolled(400, 180, 10, 14, 20));
    private static final double FILLET = (1 - PI / 4) * 20 * 20;

    @Test
    void aCutThroughTheRoots() {
        SteelProfile profile = new SteelProfile(ROLLED, 1);
        // Half way down, the two fillets are a 40 × 10 rectangle less a circular segment of 120°.
        double segment = 20 * 20 * (PI / 3 - sqrt(3) / 4);
        double segmentAboutTop = segment * 34 - 2 * pow(10 * sqrt(3), 3) / 3;
        double area = 180 * 14 + 50 * 10 - segment;
        assertThat(profile.areaAbove(24)).isCloseTo(area, within(1e-6));
        assertThat(profile.momentAbove(24)).isCloseTo(180 * 14 * 7 + 50 * 10 * 19 - segmentAboutTop, within(1e-6));
        assertThat(profile.depthOf(area)).isCloseTo(24, within(1e-6));
        assertThat(profile.depthOf(0)).isZero();
    }

    /** EN 1993-1-1 6.2.6(3): the web, its roots, and half of each flange's thickness over them. */
    @Test
    void shearWeakensTheWholeShearArea() {
        double shearArea = 372 * 10 + 4 * FILLET + (10 + 2 * 20) * 14;
        double area = 2 * 180 * 14 + 372 * 10 + 4 * FILLET;
        SteelProfile profile = new SteelProfile(ROLLED, 0.75);
        assertThat(profile.shearArea()).isCloseTo(shearArea, within(1e-6));
        assertThat(profile.area()).isCloseTo(area - 0.25 * shearArea, within(1e-6));
        assertThat(profile.centroid()).isCloseTo(200, within(1e-6));
        assertThat(profile.areaAbove(7)).isCloseTo(180 * 7, within(1e-6));
    }

    @Test
    void aWebWithoutStrengthHasNoSlices() {
        List<SteelProfile.Slice> slices =
                new SteelProfile(BeamSection.of(ISection.welded(400, 180, 10, 14, 4)), 0).slices(4);
        assertThat(slices).containsExactly(new SteelProfile.Slice(7, 180 * 14), new SteelProfile.Slice(393, 180 * 14));
    }
}
