package org.eurojoint.bolted;

import org.eurojoint.JointBuilder;
import org.eurojoint.result.Force;
import org.eurojoint.result.Moment;
import org.eurojoint.result.ResultKey;
import org.eurojoint.welded.LoadCase;
import org.eurojoint.welded.Member;
import org.eurojoint.welded.MomentJoint;

/**
 * Builds a joint of the type {@code cover-plate-splice}, and names the results of its load cases. The joint's own are
 * those of {@link MomentJoint}: the resistances to M, V and N, each alone, and the stiffness.
 */
public final class CoverPlateSplice extends JointBuilder<CoverPlateSplice> {
    /** Positive in tension, as are the other forces. */
    public static final ResultKey<Force> F_TOP = ResultKey.force("F_top", "Top flange");

    public static final ResultKey<Force> F_BOTTOM = ResultKey.force("F_bottom", "Bottom flange");
    public static final ResultKey<Moment> M_WEB = ResultKey.moment("M_web", "Web's moment");
    public static final ResultKey<Force> N_WEB = ResultKey.force("N_web", "Web's axial force");

    private CoverPlateSplice() {
        super("cover-plate-splice");
    }

    public static CoverPlateSplice builder() {
        return new CoverPlateSplice();
    }

    public CoverPlateSplice beam(String section, String steel) {
        return beam(Member.of(section, steel));
    }

    public CoverPlateSplice beam(Member beam) {
        return set("beam", beam);
    }

    /** In place of a beam. */
    public CoverPlateSplice column(String section, String steel) {
        return column(Member.of(section, steel));
    }

    /** In place of a beam. */
    public CoverPlateSplice column(Member column) {
        return set("column", column);
    }

    /** Between the members' ends. */
    public CoverPlateSplice gap(double mm) {
        return set("gap", mm);
    }

    public CoverPlateSplice bolts(ShearBolts bolts) {
        return set("bolts", bolts);
    }

    public CoverPlateSplice flangeCovers(Covers covers) {
        return set("flange_covers", covers);
    }

    public CoverPlateSplice webCovers(Covers covers) {
        return set("web_covers", covers);
    }

    /** Adds a load case. */
    public CoverPlateSplice load(LoadCase load) {
        return append("loads", load);
    }

    /** For a column splice: whether it was checked about the weak axis, which is otherwise assumed. */
    public CoverPlateSplice weakAxisChecked(boolean checked) {
        return set("weak_axis_checked", checked);
    }
}
