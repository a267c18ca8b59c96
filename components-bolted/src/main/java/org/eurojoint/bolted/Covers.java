package org.eurojoint.bolted;

import org.eurojoint.Keys;
import org.eurojoint.material.Steel;

/** The covers of a splice's flanges or web, with their bolts on one side of it. */
public final class Covers extends Keys<Covers> {
    private Covers() {}

    /** One outer cover on each flange, with two bolts to a row. */
    public static Covers onFlanges(double thickness, double width, String steel) {
        return new Covers().set("thickness", thickness).set("width", width).set("steel", steel);
    }

    /** One outer cover on each flange, with two bolts to a row. */
    public static Covers onFlanges(double thickness, double width, Steel steel) {
        return new Covers().set("thickness", thickness).set("width", width).set("steel", steel);
    }

    /** A cover on each side of the web. */
    public static Covers onWeb(double thickness, double height, String steel) {
        return new Covers().set("thickness", thickness).set("height", height).set("steel", steel);
    }

    /** A cover on each side of the web. */
    public static Covers onWeb(double thickness, double height, Steel steel) {
        return new Covers().set("thickness", thickness).set("height", height).set("steel", steel);
    }

    /** For the flanges: adds a pair of inner covers, each of this size. */
    public Covers inner(double thickness, double width) {
        return set("inner", new Block().number("thickness", thickness).number("width", width));
    }

    /** For the web: on one side of it or both. */
    public Covers sides(int sides) {
        return set("sides", sides);
    }

    /** For the web: the bolts in a row. */
    public Covers perRow(int count) {
        return set("per_row", count);
    }

    /** The rows across the member, on each side of the splice. */
    public Covers rows(int count) {
        return set("rows", count);
    }

    /** From the middle of the splice to the first row. */
    public Covers offset(double mm) {
        return set("offset", mm);
    }

    /** Between rows. */
    public Covers pitch(double mm) {
        return set("pitch", mm);
    }

    /** Between the bolts of a row. */
    public Covers gauge(double mm) {
        return set("gauge", mm);
    }

    /** From the last row to the cover's end. */
    public Covers end(double mm) {
        return set("end", mm);
    }

    public Covers packing(double mm) {
        return set("packing", mm);
    }
}
