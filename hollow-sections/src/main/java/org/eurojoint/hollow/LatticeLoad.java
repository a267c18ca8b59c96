package org.eurojoint.hollow;

import org.eurojoint.Keys;
import org.eurojoint.result.Force;
import org.eurojoint.result.Moment;
import org.eurojoint.text.Numbered;

/** One load case of a {@link HollowJoint}. Tension is positive, braces count from 1, and what is left out is zero. */
public final class LatticeLoad extends Keys<LatticeLoad> {
    private static final Numbered<String> FORCES = new Numbered<>(brace -> ("N" + brace).intern());

    private LatticeLoad() {}

    public static LatticeLoad named(String name) {
        return new LatticeLoad().set("name", name);
    }

    public static LatticeLoad unnamed() {
        return new LatticeLoad();
    }

    public LatticeLoad chord(Force left, Force right) {
        return set("N0_left", left.kN()).set("N0_right", right.kN());
    }

    /** Positive where they stretch the face of the near braces. */
    public LatticeLoad chordMoments(Moment left, Moment right) {
        return set("M0_left", left.kNm()).set("M0_right", right.kNm());
    }

    /**
     * The force in one brace.
     *
     * @throws IllegalArgumentException if the number is below 1
     */
    public LatticeLoad brace(int number, Force force) {
        if (number < 1) {
            // N0 is a valid key, the chord's, so validation would let it pass.
            throw new IllegalArgumentException("braces count from 1, not from " + number);
        }
        return set(FORCES.get(number), force.kN());
    }

    public LatticeLoad braceMoments(int number, Moment inPlane, Moment outOfPlane) {
        return set("Mip" + number, inPlane.kNm()).set("Mop" + number, outOfPlane.kNm());
    }
}
