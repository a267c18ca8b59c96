package org.eurojoint.hollow.joint;

import static java.lang.Math.PI;
import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eurojoint.hollow.input.HollowJointInput;
import org.eurojoint.hollow.input.HollowLoad;
import org.eurojoint.hollow.input.TubeInput;
import org.eurojoint.material.HollowSection;
import org.eurojoint.spi.Faults;
import org.eurojoint.text.Numbered;
import org.jspecify.annotations.Nullable;

/** What makes a hollow joint or its load case impossible. */
final class HollowFaults {

    private static final Numbered<String> BRACES = new Numbered<>(index -> "braces[" + index + "]");

    private HollowFaults() {}

    static void find(HollowJointInput input, Faults faults) {
        HollowSection chord = tube(input.chord().tube(), "chord", faults);
        if (input.chord().cap().isPresent() && input.chord().end().isEmpty()) {
            faults.add("chord.cap", "needs 'end', the distance to the chord's end");
        }
        if (input.chord().runsOn().equals(Optional.of(input.chord().end().isPresent()))) {
            faults.add("chord.runs_on", "a chord either runs on or has an 'end'");
        }
        List<Integer> near = new ArrayList<>(3);
        for (int i = 0; i < input.braces().size(); i++) {
            HollowJointInput.Brace brace = input.braces().get(i);
            String key = BRACES.get(i);
            HollowSection section = tube(brace.tube(), key, faults);
            if (chord != null && section != null && chord.isCircular() && !section.isCircular()) {
                faults.add(key + ".section", "a CHS chord takes CHS braces only");
            }
            if (brace.side() == HollowJointInput.Side.NEAR) {
                near.add(i);
            }
        }
        if (near.isEmpty() || near.size() > 3 || input.braces().size() > near.size() + 1) {
            faults.add("braces", "needs one to three braces, and at most one more with 'side: opposite'");
        } else {
            checkNoding(input, near, faults);
        }
    }

    private static void checkNoding(HollowJointInput input, List<Integer> near, Faults faults) {
        boolean gap = input.gap().isPresent();
        boolean eccentricity = input.eccentricity().isPresent();
        if (near.size() == 1) {
            if (gap || input.eccentricity().orElse(0) != 0) {
                faults.add(gap ? "gap" : "eccentricity", "needs two braces on one face");
            }
            return;
        }
        if (gap == eccentricity) {
            faults.add(gap ? "eccentricity" : "braces", "give either 'gap' or 'eccentricity' for braces on one face");
        }
        for (int i = 1; i < near.size(); i++) {
            double before = input.braces().get(near.get(i - 1)).angle();
            double fromTheLeft = i == 1 ? before : PI - before;
            if (fromTheLeft + input.braces().get(near.get(i)).angle() > PI - 1e-6) {
                faults.add(
                        BRACES.get(near.get(i)) + ".angle",
                        "it must lean away from the brace before it, or their axes never meet");
            }
        }
    }

    /** Null where the section is at fault. */
    private static @Nullable HollowSection tube(TubeInput tube, String key, Faults faults) {
        if (tube.bucklingLengthOut().isPresent()
                && tube.length().isEmpty()
                && tube.bucklingLength().isEmpty()) {
            faults.add(key + ".buckling_length_out", "needs 'length' or 'buckling_length' too");
        }
        try {
            return tube.section().isEmpty() ? null : tube.tube();
        } catch (IllegalArgumentException e) {
            faults.add(key + ".section", String.valueOf(e.getMessage()));
            return null;
        }
    }

    static void find(HollowLoad load, int braces, Faults faults) {
        checkSides("N0", load.n0(), load.n0Left(), load.n0Right(), faults);
        checkSides("M0", load.m0(), load.m0Left(), load.m0Right(), faults);
        if (braces < 2) {
            checkAbsent(2, load.n2(), load.mip2(), load.mop2(), faults);
        }
        if (braces < 3) {
            checkAbsent(3, load.n3(), load.mip3(), load.mop3(), faults);
        }
        if (braces < 4) {
            checkAbsent(4, load.n4(), load.mip4(), load.mop4(), faults);
        }
    }

    private static void checkSides(
            String key, OptionalDouble both, OptionalDouble left, OptionalDouble right, Faults faults) {
        if (both.isPresent() && (left.isPresent() || right.isPresent())) {
            faults.add(key, "give either " + key + ", or " + key + "_left and " + key + "_right");
        } else if (left.isPresent() != right.isPresent()) {
            faults.add(key + (left.isPresent() ? "_left" : "_right"), "give both sides, with 0 where there is nothing");
        }
    }

    private static void checkAbsent(
            int brace, OptionalDouble n, OptionalDouble mip, OptionalDouble mop, Faults faults) {
        checkAbsent("N", brace, n, faults);
        checkAbsent("Mip", brace, mip, faults);
        checkAbsent("Mop", brace, mop, faults);
    }

    private static void checkAbsent(String force, int number, OptionalDouble value, Faults faults) {
        if (abs(value.orElse(0)) > 0) {
            faults.add(force + number, "the joint has no brace " + number);
        }
    }
}
