package org.eurojoint.hollow;

import org.eurojoint.Eurojoint;
import org.eurojoint.Keys;
import org.eurojoint.material.Finish;
import org.eurojoint.material.HollowSection;
import org.eurojoint.material.Steel;

/** A chord or a brace of a {@link HollowJoint}, or a group of a {@link Truss}. */
public final class Tube extends Keys<Tube> {
    private Tube() {}

    /** Cold-formed, as in a joint file, until it is given a {@link #finish}. */
    public static Tube of(String section, String steel) {
        return new Tube().set("section", section).set("steel", steel);
    }

    public static Tube of(HollowSection section, Steel steel) {
        return new Tube()
                .set("section", section.toString())
                .set("finish", section.finish().toString())
                .set("steel", steel);
    }

    /** For {@link Eurojoint#optimise}: any catalogue size of {@code CHS}, {@code SHS} or {@code RHS}. */
    public static Tube anyOf(String family, Finish finish, String steel) {
        return new Tube()
                .set("section", family)
                .set("finish", finish.toString())
                .set("steel", steel);
    }

    /** For {@link Eurojoint#optimise}: any catalogue size of {@code CHS}, {@code SHS} or {@code RHS}. */
    public static Tube anyOf(String family, Finish finish, Steel steel) {
        return new Tube()
                .set("section", family)
                .set("finish", finish.toString())
                .set("steel", steel);
    }

    public Tube finish(Finish finish) {
        return set("finish", finish.toString());
    }

    /** A brace's angle to the chord; over 90 it leans the other way. */
    public Tube angle(double degrees) {
        return set("angle", degrees);
    }

    /** Puts a brace on the far face of the chord. */
    public Tube opposite() {
        return set("side", "opposite");
    }

    /** The throat of a brace's fillet weld. */
    public Tube weld(double throat) {
        return set("weld", throat);
    }

    /** The system length. With it the member is checked too. */
    public Tube length(double length) {
        return set("length", length);
    }

    /** In both planes, unless {@link #bucklingLengthOut} is given. */
    public Tube bucklingLength(double length) {
        return set("buckling_length", length);
    }

    public Tube bucklingLengthOut(double length) {
        return set("buckling_length_out", length);
    }

    /** For a group of a {@link Truss}: the buckling length over the system length. */
    public Tube bucklingFactor(double factor) {
        return set("buckling_factor", factor);
    }

    /** For a group of a {@link Truss}: the distance between the points that hold it out of the plane. */
    public Tube restraintSpacing(double spacing) {
        return set("restraint_spacing", spacing);
    }

    /** C_m of EN 1993-1-1 Table B.3; by default 1. */
    public Tube momentFactor(double cm) {
        return set("C_m", cm);
    }

    /** From the nearest brace to a chord's free end. */
    public Tube end(double distance) {
        return set("end", distance);
    }

    /** Says that a chord has no {@link #end} near the joint. */
    public Tube runsOn() {
        return set("runs_on", true);
    }

    /** The thickness of a plate on that end. */
    public Tube cap(double thickness) {
        return set("cap", thickness);
    }
}
