package org.eurojoint.hollow.joint;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import org.eurojoint.hollow.member.Forces;

/**
 * The least that the braces' forces put into one side of the chord, whatever the file gives for it: half of what they
 * leave unbalanced, or all of it where the chord ends. Their moments have no signs, so they cancel as far as they can.
 *
 * @param inPlane beyond the step in the chord's given moments
 */
record ChordShare(double shear, double inPlane, double outOfPlane, double torque) {
    static ChordShare of(Layout layout, Loading loading, boolean chordEnds) {
        double across = 0;
        Cancelling bending = new Cancelling();
        Cancelling sideways = new Cancelling();
        Cancelling twisting = new Cancelling();
        for (Brace brace : layout.braces()) {
            Forces forces = loading.in(brace);
            across += (brace.opposite() ? -1 : 1) * loading.across(brace);
            bending.add(forces.inPlane());
            sideways.add(brace.cos() < 1e-9 ? 0 : forces.outOfPlane() * brace.cos());
            twisting.add(forces.outOfPlane() * brace.sin());
        }
        double left = loading.left().inPlane();
        double right = loading.right().inPlane();
        double given = chordEnds ? max(abs(left), abs(right)) : abs(right - left);
        int sides = chordEnds ? 1 : 2;
        return new ChordShare(
                abs(across) / sides,
                max(0, bending.rest() - given) / sides,
                sideways.rest() / sides,
                twisting.rest() / sides);
    }

    /** One side's forces with this share and with the moment from eccentricity. */
    Forces addedTo(Forces side, double noding) {
        return new Forces(side.n(), abs(side.inPlane()) + inPlane + noding, outOfPlane);
    }

    private static final class Cancelling {
        private double greatest;
        private double sum;

        void add(double moment) {
            greatest = max(greatest, abs(moment));
            sum += abs(moment);
        }

        double rest() {
            return max(0, 2 * greatest - sum);
        }
    }
}
