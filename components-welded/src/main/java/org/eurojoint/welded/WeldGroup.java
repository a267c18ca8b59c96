package org.eurojoint.welded;

import org.eurojoint.JointBuilder;
import org.eurojoint.Keys;
import org.eurojoint.material.Steel;
import org.eurojoint.result.ResultKey;
import org.eurojoint.result.TableKey;
import org.eurojoint.trace.Unit;

/** Builds a joint of the type {@code weld-group}, and names its results. */
public final class WeldGroup extends JointBuilder<WeldGroup> {
    public static final ResultKey<Double> AREA =
            ResultKey.number("A_w", "Throat area", Unit.AREA).headline();
    public static final ResultKey<Double> CENTROID_X =
            ResultKey.number("x_c", "Centroid x", Unit.LENGTH).headline();
    public static final ResultKey<Double> CENTROID_Y =
            ResultKey.number("y_c", "Centroid y", Unit.LENGTH).headline();

    /** Each run, with {@link #F_W_RD}. */
    public static final TableKey WELDS = new TableKey("welds", "Welds", TableKey.Prominence.HEADLINE);

    /** The resistance per unit length to a force along the weld, before any reduction for its length. */
    public static final ResultKey<Double> F_W_RD = ResultKey.number("F_w_Rd", "F_w,Rd", Unit.LINE_LOAD);

    public static final ResultKey<String> WELD = ResultKey.text("weld", "Weld");
    public static final ResultKey<Double> LENGTH = ResultKey.number("length", "Length", Unit.LENGTH);

    private WeldGroup() {
        super("weld-group");
    }

    public static WeldGroup builder() {
        return new WeldGroup();
    }

    /** Adds a straight run from (x1, y1) to (x2, y2). */
    public WeldGroup weld(WeldType type, double throat, double x1, double y1, double x2, double y2) {
        return append("welds", new Block().weld(type, throat, x1, y1, x2, y2));
    }

    /** The part that is welded on. */
    public WeldGroup part(double thickness, String steel) {
        return set("part", new Block().part(thickness, steel));
    }

    /** The part that is welded on. */
    public WeldGroup part(double thickness, Steel steel) {
        return set("part", new Block().part(thickness, steel));
    }

    /** What it is welded to; by default like the part. */
    public WeldGroup support(double thickness, String steel) {
        return set("support", new Block().part(thickness, steel));
    }

    /** What it is welded to; by default like the part. */
    public WeldGroup support(double thickness, Steel steel) {
        return set("support", new Block().part(thickness, steel));
    }

    public WeldGroup method(WeldMethod method) {
        return set("method", method.toString());
    }

    /** Counted from S460 up, in the draft; by default the filler matches the steel. */
    public WeldGroup filler(Filler filler) {
        return set("filler", filler.toString());
    }

    public WeldGroup longWeld(LongWeld reduction) {
        return set("long_weld", reduction.toString());
    }

    /** Whether the part and the support were checked away from the welds, which is otherwise assumed. */
    public WeldGroup partsChecked(boolean checked) {
        return set("parts_checked", checked);
    }

    /** Whether the part lies on the support, or stands on it as a tee does. By default it is taken as whichever suits each load. */
    public WeldGroup lapped(boolean lapped) {
        return set("lapped", lapped);
    }

    /** Adds a load case. */
    public WeldGroup load(PlaneLoad load) {
        return append("loads", load);
    }

    private static final class Block extends Keys<Block> {
        Block part(double thickness, String steel) {
            return set("thickness", thickness).set("steel", steel);
        }

        Block part(double thickness, Steel steel) {
            return set("thickness", thickness).set("steel", steel);
        }

        Block weld(WeldType type, double throat, double x1, double y1, double x2, double y2) {
            return set("type", type.toString())
                    .set("throat", throat)
                    .setWithin("from", "x", x1)
                    .setWithin("from", "y", y1)
                    .setWithin("to", "x", x2)
                    .setWithin("to", "y", y2);
        }
    }
}
