package org.eurojoint.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.eurojoint.Eurojoint;
import org.eurojoint.JointBuilder;
import org.eurojoint.material.BeamSection;
import org.eurojoint.material.Concrete;
import org.eurojoint.material.Steel;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;

/** Short ways to describe and check a beam. */
final class Beams {
    static final Eurojoint ENGINE = Eurojoint.load();

    private Beams() {}

    static BeamSection welded(double h, double tw, double topWidth, double top, double bottomWidth, double bottom) {
        return BeamSection.welded(
                h, tw, new BeamSection.Flange(topWidth, top), new BeamSection.Flange(bottomWidth, bottom), 4);
    }

    static JointResult check(JointBuilder<?> joint) {
        JointResult result = ENGINE.check(joint.build());
        assertThat(result.faults()).isEmpty();
        return result;
    }

    static Slab slab(double width) {
        return Slab.of(130, Concrete.C30_37).effectiveWidth(width);
    }

    static CompositeBeam beam(String steel, double span, Slab slab, int studs) {
        return CompositeBeam.builder()
                .beam(welded(400, 10, 180, 14, 180, 14), Steel.named(steel))
                .span(span)
                .slab(slab)
                .studs(Studs.of(studs, 19, 100));
    }

    static void assertMoment(Moment actual, double expected) {
        assertThat(actual.kNm()).isCloseTo(expected / 1e6, withinPercentage(0.01));
    }
}
