package org.eurojoint.hollow.joint;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.toRadians;

import org.eurojoint.hollow.member.Member;

/**
 * A brace where it meets the chord.
 *
 * @param index its place in the file, from 0
 * @param lean -1 if it leans left, 1 if right
 */
public record Brace(int index, Member tube, double angle, int lean, boolean opposite, double sin, double cos) {
    static final double FLATTEST = toRadians(30);
    private static final double FLATTEST_SINE = Math.sin(FLATTEST);

    public Brace(int index, Member tube, double angle, int lean, boolean opposite) {
        this(index, tube, angle, lean, opposite, Math.sin(angle), Math.cos(angle));
    }

    String name() {
        return tube.name();
    }

    /** For resistances, which are not known to grow any further below 30°. */
    double designAngle() {
        return max(angle, FLATTEST);
    }

    double sine() {
        return max(sin, FLATTEST_SINE);
    }

    /** From the normal to the chord, to the right. */
    double tilt() {
        return lean * (PI / 2 - angle);
    }

    /** Its length along the chord's face. */
    public double footprint() {
        return tube.h() / sin;
    }

    double across(double force) {
        return force * sin;
    }

    /** To the right. */
    double along(double force) {
        return lean * force * cos;
    }
}
