package org.eurojoint.bolted;

import org.eurojoint.Keys;
import org.eurojoint.material.Steel;

/** Backing plates behind a column's flange; by default of the column's steel. */
public final class Backing extends Keys<Backing> {
    private Backing() {}

    /** The width is that of each plate; the overhang is how far it runs past the outer tension rows. */
    public static Backing of(double thickness, double width, double overhang) {
        return new Backing().set("thickness", thickness).set("width", width).set("overhang", overhang);
    }

    public Backing steel(String steel) {
        return set("steel", steel);
    }

    public Backing steel(Steel steel) {
        return set("steel", steel);
    }
}
