package org.eurojoint.welded.component;

import org.eurojoint.common.Buckling;
import org.eurojoint.trace.Trace;

/** Flexural buckling of a plate or a solid section: EN 1993-1-1 6.3.1, on curve c. */
public final class Strut {

    private Strut() {}

    public static double resistance(
            double area, double inertia, double length, double fy, double gammaM1, Trace trace) {
        return Buckling.resistance(
                Buckling.slenderness(area, inertia, length, fy, trace), Buckling.CURVE_C, area, fy, gammaM1, trace);
    }
}
