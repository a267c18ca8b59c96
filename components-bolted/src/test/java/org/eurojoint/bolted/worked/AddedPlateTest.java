package org.eurojoint.bolted.worked;

import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.eurojoint.bolted.BoltedComponents.BEAM_WEB_IN_TENSION;
import static org.eurojoint.bolted.BoltedComponents.COLUMN_FLANGE_IN_BENDING;
import static org.eurojoint.bolted.BoltedComponents.END_PLATE_IN_BENDING;
import static org.eurojoint.bolted.worked.Hand.COMPRESSION;
import static org.eurojoint.bolted.worked.Hand.PANEL;
import static org.eurojoint.bolted.worked.Hand.TENSION;
import static org.eurojoint.bolted.worked.Hand.alpha;
import static org.eurojoint.bolted.worked.Hand.assertBreaks;
import static org.eurojoint.bolted.worked.Hand.assertClose;
import static org.eurojoint.bolted.worked.Hand.assertInScope;
import static org.eurojoint.bolted.worked.Hand.check;
import static org.eurojoint.bolted.worked.Hand.endPlate;
import static org.eurojoint.bolted.worked.Hand.mode1;
import static org.eurojoint.bolted.worked.Hand.mode2;
import static org.eurojoint.bolted.worked.Hand.omega1;
import static org.eurojoint.bolted.worked.Hand.plate;
import static org.eurojoint.bolted.worked.Hand.resistance;
import static org.eurojoint.bolted.worked.Hand.rho;
import static org.eurojoint.bolted.worked.Hand.splice;
import static org.eurojoint.bolted.worked.Hand.stiffness;
import static org.eurojoint.bolted.worked.Hand.welded;
import static org.eurojoint.welded.WeldedComponents.COLUMN_WEB_IN_COMPRESSION;
import static org.eurojoint.welded.WeldedComponents.COLUMN_WEB_IN_TENSION;
import static org.eurojoint.welded.WeldedComponents.WEB_PANEL_IN_SHEAR;

import org.eurojoint.bolted.Backing;
import org.eurojoint.bolted.EndPlateJoint;
import org.eurojoint.bolted.ExtensionRib;
import org.eurojoint.bolted.Options;
import org.eurojoint.material.Steel;
import org.eurojoint.result.JointResult;
import org.eurojoint.welded.WebPlates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Supplementary web plates, backing plates and ribs, worked by hand. */
class AddedPlateTest {
    private static final double Z = 300 - 10.7;
    private static final double WIDTH = 10.7 + 2 * sqrt(2) * 6 + 5 * (15 + 18); // (6.10)

    /** The factors on t_wc are those of 6.2.6.2(6) and (6.17) to (6.19). */
    @ParameterizedTest
    @CsvSource({
        "235, 1, false, 1.5, 1.5",
        "235, 2, false, 2.0, 2.0",
        "355, 1, true, 1.5, 1.4",
        "355, 2, true, 2.0, 1.4",
        "420, 1, true, 1.5, 1.3"
    })
    void webPlates(int fy, int sides, boolean fillets, double inCompression, double inTension) {
        WebPlates plates = WebPlates.of(10, 140, 600).sides(sides);
        JointResult result = check(welded().column("HEB 200", "S" + fy).webPlates(fillets ? plates.weld(8) : plates));
        double area = 2483 + 140 * 9; // 6.2.6.1(6): t_wc, and only once
        double tc = inCompression * 9;
        double tt = inTension * 9;

        assertClose(resistance(result, WEB_PANEL_IN_SHEAR, PANEL), 0.9 * fy * area / sqrt(3));
        assertClose(
                resistance(result, COLUMN_WEB_IN_COMPRESSION, COMPRESSION), omega1(WIDTH, tc, area) * WIDTH * tc * fy);
        assertClose(resistance(result, COLUMN_WEB_IN_TENSION, TENSION), omega1(WIDTH, tt, area) * WIDTH * tt * fy);
        assertClose(stiffness(result, WEB_PANEL_IN_SHEAR, PANEL), 0.38 * area / Z);
        assertClose(stiffness(result, COLUMN_WEB_IN_COMPRESSION, COMPRESSION), 0.7 * WIDTH * tc / 134);
        assertClose(stiffness(result, COLUMN_WEB_IN_TENSION, TENSION), 0.7 * WIDTH * tt / 134);
    }

    @Test
    void webPlateOnASlenderWeb() {
        JointResult result = check(welded().column("IPE 500", "S355").webPlates(WebPlates.of(14, 430, 600)));
        double width = 10.7 + 2 * sqrt(2) * 6 + 5 * (16 + 21);
        double t = 1.5 * 10.2;

        assertClose(
                resistance(result, COLUMN_WEB_IN_COMPRESSION, COMPRESSION),
                omega1(width, t, 5987 + 430 * 10.2) * rho(width, 426, t, 355) * width * t * 355);
    }

    @Test
    void conditionsOfWebPlates() {
        double length = Z + WIDTH; // half of b_eff beyond each flange
        assertInScope(welded().webPlates(WebPlates.of(9, 134, length + 1).weld(6.4)));
        assertBreaks(welded().webPlates(WebPlates.of(9, 134, 600).steel(Steel.named("S355"))), "6.2.6.1(8)");
        assertBreaks(welded().webPlates(WebPlates.of(9, 133, 600)), "6.2.6.1(9)");
        assertBreaks(welded().webPlates(WebPlates.of(9, 134, length - 1)), "6.2.6.1(10)");
        assertBreaks(welded().webPlates(WebPlates.of(8.9, 134, 600)), "6.2.6.1(11)");
        assertBreaks(welded().webPlates(WebPlates.of(9, 134, 600).weld(6.3)), "6.2.6.3(8)"); // 9/√2 = 6.36
        // 40 × 0.814 × 13 = 423
        assertBreaks(welded().column("IPE 500", "S355").webPlates(WebPlates.of(13, 426, 600)), "6.2.6.1(13)");
    }

    @Test
    void backingPlatesRaiseMode1() {
        EndPlateJoint joint = endPlate()
                .column("HEA 200", "S235")
                .backingPlates(Backing.of(5, 78, 100).steel(Steel.named("S275")));
        double m = (100 - 6.5) / 2 - 0.8 * 18;
        double n = 40;
        double length = 4 * m + 1.25 * 50; // Table 6.4; under 2πm
        double flange = 0.25 * length * 10 * 10 * 235;
        double backing = 0.25 * length * 5 * 5 * 275;
        double ew = 32.95 / 4;

        // Table 6.2; mode 2 is 187 kN.
        assertClose(resistance(check(joint), COLUMN_FLANGE_IN_BENDING, "row 1"), (4 * flange + 2 * backing) / m);
        joint.backingPlates(Backing.of(4, 78, 100)).options(Options.defaults().tStubMethod(2));
        assertClose(
                resistance(check(joint), COLUMN_FLANGE_IN_BENDING, "row 1"),
                ((8 * n - 2 * ew) * flange + 4 * n * 0.25 * length * 4 * 4 * 235) / (2 * m * n - ew * (m + n)));
    }

    @Test
    void backingPlatesLeaveMode2AndTheStiffnessAlone() {
        JointResult result = check(endPlate().column("HEA 200", "S235").backingPlates(Backing.of(12, 78, 100)));
        double m = (100 - 6.5) / 2 - 0.8 * 18;

        assertClose(resistance(result, COLUMN_FLANGE_IN_BENDING, "row 1"), mode2(4 * m + 1.25 * 50, 10, 235, m, 40, 2));
        assertClose(
                stiffness(result, COLUMN_FLANGE_IN_BENDING, "row 1"),
                0.9 * (2 * m + 0.625 * 50 + 47.5) * pow(10 / m, 3));
    }

    @Test
    void conditionsOfBackingPlates() {
        // The flange's flat is 77.5 wide. h_bp = 95 + 2 e_bp must reach 4m + 1.25e + 95 = 281.9.
        assertInScope(endPlate().backingPlates(Backing.of(10, 75, 94)));
        assertBreaks(endPlate().backingPlates(Backing.of(10, 74, 94)), "6.2.4.3(2)");
        assertBreaks(endPlate().backingPlates(Backing.of(10, 75, 93)), "h_bp");
        assertBreaks(endPlate().backingPlates(Backing.of(10, 75, 39)), "e_bp, at least 2 d");
    }

    @Test
    void ribTurnsTheExtensionIntoAStiffenedEndRow() {
        JointResult result =
                check(splice().plate(plate(12).ribAbove(ExtensionRib.of(8, 140).weld(5))));
        double m = (100 - 8) / 2.0 - 0.8 * sqrt(2) * 5;
        double mx = 40 - 0.8 * sqrt(2) * 6;
        double length = 40 + alpha(m, mx, 40) * m - (2 * m + 0.625 * 40); // Table 6.5; under πm + 2e_1

        assertClose(resistance(result, END_PLATE_IN_BENDING, "row 1"), mode1(length, 12, 275, m));
        assertClose(
                resistance(result, BEAM_WEB_IN_TENSION, "row 1"), min(length, 80 * (m + mx) / mx) * 8 * 275); // (6.22)
    }

    @Test
    void conditionsOfARib() {
        // 80/tan 30° = 138.6.
        assertInScope(splice().plate(plate(15).ribAbove(ExtensionRib.of(8, 139).weld(3.9))));
        assertBreaks(splice().plate(plate(15).ribAbove(ExtensionRib.of(8, 138))), "Rib's length");
        assertBreaks(
                splice().plate(plate(15).ribAbove(ExtensionRib.of(8, 139).weld(2.9))), "Least weld throat, upper rib");
        // 8 × 235 < 7.1 × 275
        assertBreaks(
                splice().plate(plate(15).ribAbove(ExtensionRib.of(8, 139).steel(Steel.named("S235")))),
                "Rib as strong");
    }
}
