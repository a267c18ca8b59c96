package org.eurojoint.bolted;

import org.eurojoint.JointBuilder;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Force;
import org.eurojoint.result.ResultKey;
import org.eurojoint.welded.LoadCase;
import org.eurojoint.welded.MomentJoint;

/** Builds a joint of the type {@code t-stub}, and names its results. It also has {@link MomentJoint#GOVERNING}. */
public final class TStubJoint extends JointBuilder<TStubJoint> {
    public static final ResultKey<Force> F_T_RD = BasePlate.F_T_RD;

    /** The stiffness coefficient of the flange and the bolts in series, summed over the rows. */
    public static final ResultKey<Double> K = MomentJoint.K.headline();

    private TStubJoint() {
        super("t-stub");
    }

    public static TStubJoint builder() {
        return new TStubJoint();
    }

    /** The width runs across the web, the length along it. */
    public TStubJoint flange(double thickness, double width, double length, String steel) {
        return set("flange", Block.plate(thickness, width, length).steel(steel));
    }

    /** The width runs across the web, the length along it. */
    public TStubJoint flange(double thickness, double width, double length, Steel steel) {
        return set("flange", Block.plate(thickness, width, length).steel(steel));
    }

    public TStubJoint weldedWeb(double thickness, double throat) {
        return set("web", new Block().number("thickness", thickness).number("weld", throat));
    }

    public TStubJoint rolledWeb(double thickness, double rootRadius) {
        return set("web", new Block().number("thickness", thickness).number("root_radius", rootRadius));
    }

    /** One row of two bolts. */
    public TStubJoint bolts(Bolts bolts) {
        return set("bolts", bolts);
    }

    /** Several rows, centred on the length. */
    public TStubJoint bolts(Bolts bolts, int rows, double pitch) {
        return bolts(bolts).setWithin("bolts", "rows", rows).setWithin("bolts", "pitch", pitch);
    }

    /** The plate that it is bolted to; by default a like flange. */
    public TStubJoint support(double thickness, String steel) {
        return set("support", new Block().number("thickness", thickness).steel(steel));
    }

    /** The plate that it is bolted to; by default a like flange. */
    public TStubJoint support(double thickness, Steel steel) {
        return set("support", new Block().number("thickness", thickness).steel(steel));
    }

    public TStubJoint options(Options options) {
        return set("options", options);
    }

    /** Adds a load case, which has an axial force only. */
    public TStubJoint load(LoadCase load) {
        return append("loads", load);
    }

    /** Whether the support was checked under the bolts' forces, which is otherwise assumed. */
    public TStubJoint supportChecked(boolean checked) {
        return set("support_checked", checked);
    }
}
