package org.eurojoint.composite.beam;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import org.eurojoint.material.BeamSection;

/** The class of the steel under a sagging moment, EN 1993-1-1 Table 5.2. */
final class SectionClass {
    private SectionClass() {}

    /** 1 or 2, or 3 for anything worse. The plastic neutral axis lies {@code axis} below the top face. */
    static int plastic(CompositeSection section, double axis, boolean flangeHeld) {
        BeamSection shape = section.shape();
        double flange = flangeHeld || axis == 0 ? 0 : flangeSlenderness(section);
        double alpha = max(0, min(1, (axis - shape.top().t() - shape.root()) / flatWeb(shape)));
        double web = webSlenderness(section) * (alpha > 0.5 ? (13 * alpha - 1) / 11 : alpha);
        return flange <= 9 && web <= 36 ? 1 : flange <= 10 && web <= (alpha > 0.5 ? 456 / 11.0 : 41.5) ? 2 : 3;
    }

    /** Whether the bare steel reaches its elastic moment. */
    static boolean reachesYield(CompositeSection section) {
        return reachesYield(section, section.steel().centroid(), false);
    }

    /** The same with the elastic stresses passing through zero at {@code axis} below the top face. */
    static boolean reachesYield(CompositeSection section, double axis, boolean flangeHeld) {
        BeamSection shape = section.shape();
        double compressed = axis - shape.top().t() - shape.root();
        double psi = 1 - flatWeb(shape) / compressed;
        return (flangeHeld || axis <= 0 || flangeSlenderness(section) <= 14)
                && (compressed <= 0
                        || webSlenderness(section)
                                <= (psi > -1 ? 42 / (0.67 + 0.33 * psi) : 62 * (1 - psi) * sqrt(-psi)));
    }

    private static double flatWeb(BeamSection shape) {
        return shape.webHeight() - 2 * shape.root();
    }

    private static double webSlenderness(CompositeSection section) {
        return flatWeb(section.shape())
                / section.shape().tw()
                / section.strength().epsilon();
    }

    private static double flangeSlenderness(CompositeSection section) {
        BeamSection shape = section.shape();
        return ((shape.top().b() - shape.tw()) / 2 - shape.root())
                / shape.top().t()
                / section.strength().epsilon();
    }
}
