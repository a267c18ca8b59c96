package org.eurojoint.hollow;

import org.eurojoint.JointBuilder;
import org.eurojoint.result.Force;
import org.eurojoint.result.Moment;
import org.eurojoint.result.ResultKey;
import org.eurojoint.result.TableKey;
import org.eurojoint.text.Numbered;
import org.eurojoint.trace.Unit;

/** Builds a joint of the type {@code hollow-joint}, and names its results. Braces count from 1. */
public final class HollowJoint extends JointBuilder<HollowJoint> {
    /** What it looks like, such as {@code K gap}. How it acts is in {@link #MODES}. */
    public static final ResultKey<String> SHAPE =
            ResultKey.text("shape", "Shape").headline();

    public static final ResultKey<Double> BETA =
            ResultKey.number("beta", "β", Unit.NONE).headline();
    public static final ResultKey<Double> GAMMA =
            ResultKey.number("gamma", "γ", Unit.NONE).headline();

    /** Negative for an overlap; the lesser of a KT joint's two. */
    public static final ResultKey<Double> GAP =
            ResultKey.number("gap", "Gap", Unit.LENGTH).headline();

    public static final ResultKey<Double> OVERLAP =
            ResultKey.number("overlap", "Overlap", Unit.PERCENT).headline();
    public static final ResultKey<Double> ECCENTRICITY =
            ResultKey.number("eccentricity", "Eccentricity", Unit.LENGTH).headline();

    /** Of a load case: the whole moment from the eccentricity. */
    public static final ResultKey<Moment> ECCENTRICITY_MOMENT = ResultKey.moment("M_e", "M_e");

    /** Of a load case: each brace's failure modes under its force, with {@link #MODE} and {@link #N_RD}. */
    public static final TableKey MODES = new TableKey("modes", "Failure modes", TableKey.Prominence.DERIVED);

    public static final ResultKey<String> MODE = ResultKey.text("mode", "Mode");
    public static final ResultKey<Force> N_RD = ResultKey.force("N_Rd", "N_Rd");

    public static final ResultKey<String> BRACE = ResultKey.text("brace", "Brace");
    public static final ResultKey<String> ACTION = ResultKey.text("action", "Acts as");
    public static final ResultKey<Double> SHARE = ResultKey.number("share", "Share", Unit.PERCENT);

    private static final Numbered<ResultKey<Force>> RESISTANCES = new Numbered<>(
            brace -> ResultKey.force("N" + brace + "_Rd", "N_" + brace + ",Rd").headline());
    private static final Numbered<ResultKey<Double>> THROATS = new Numbered<>(
            brace -> ResultKey.number("a" + brace + "_full", "Full-strength throat, brace " + brace, Unit.LENGTH)
                    .headline());

    private static final Numbered<ResultKey<Moment>> IN_PLANE = new Numbered<>(brace ->
            ResultKey.moment("Mip" + brace + "_Rd", "M_ip," + brace + ",Rd").headline());
    private static final Numbered<ResultKey<Moment>> OUT_OF_PLANE = new Numbered<>(brace ->
            ResultKey.moment("Mop" + brace + "_Rd", "M_op," + brace + ",Rd").headline());
    private static final Numbered<ResultKey<Double>> MEMBERS = new Numbered<>(member -> ResultKey.number(
                    "u" + member, member == 0 ? "Chord as a member" : "Brace " + member + " as a member", Unit.NONE)
            .headline());

    private HollowJoint() {
        super("hollow-joint");
    }

    public static HollowJoint builder() {
        return new HollowJoint();
    }

    /** Of a load case: the least of the joint's modes for a brace. Of the joint: the same for an unloaded chord. */
    public static ResultKey<Force> resistance(int brace) {
        return RESISTANCES.get(brace);
    }

    /** Of a load case that bends this brace. */
    public static ResultKey<Moment> inPlaneResistance(int brace) {
        return IN_PLANE.get(brace);
    }

    /** Of a load case that bends this brace. */
    public static ResultKey<Moment> outOfPlaneResistance(int brace) {
        return OUT_OF_PLANE.get(brace);
    }

    /** Of a load case, for a member with a length. The chord is member 0. */
    public static ResultKey<Double> memberUtilisation(int member) {
        return MEMBERS.get(member);
    }

    /** The throat of a fillet weld as strong as the brace's wall. */
    public static ResultKey<Double> fullStrengthThroat(int brace) {
        return THROATS.get(brace);
    }

    public HollowJoint chord(Tube chord) {
        return set("chord", chord);
    }

    /** Adds a brace, from left to right. */
    public HollowJoint brace(Tube brace) {
        return append("braces", brace);
    }

    /** Negative for an overlap, where the first brace lies on the second. */
    public HollowJoint gap(double gap) {
        return set("gap", gap);
    }

    /** In place of the gap; positive away from the braces. */
    public HollowJoint eccentricity(double eccentricity) {
        return set("eccentricity", eccentricity);
    }

    /** Whether something else carries what the forces leave unbalanced along the chord. */
    public HollowJoint imbalanceChecked(boolean checked) {
        return set("imbalance_checked", checked);
    }

    public HollowJoint hiddenToeWelded(boolean welded) {
        return set("hidden_toe_welded", welded);
    }

    /** Adds a load case. */
    public HollowJoint load(LatticeLoad load) {
        return append("loads", load);
    }
}
