package org.eurojoint.composite;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

/** The properties of {@link Beams#beam}, a welded 400 × 10 section with 180 × 14 flanges, in N and mm. */
final class Girder {
    static final double E = 210_000;
    static final double AREA = 2 * 180 * 14 + 372 * 10;
    static final double W_PL = 180 * 14 * 386 + 10 * 372 * 372 / 4.0;
    static final double I_A = (180 * pow(400, 3) - 170 * pow(372, 3)) / 12;

    /** One stud's shank, EN 1994-1-1 (6.18). */
    static final double P = 0.8 * 450 * PI * 19 * 19 / 4 / 1.25;

    /** In S355. */
    static final double V_PL = 372 * 10 * 355 / sqrt(3);

    /** In S355, under 2500 × 130 of C30/37. */
    static final double M_PL = AREA * 355 * (330 - AREA * 355 / (17 * 2500) / 2);

    private Girder() {}
}
