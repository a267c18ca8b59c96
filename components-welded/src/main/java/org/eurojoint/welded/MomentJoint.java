package org.eurojoint.welded;

import org.eurojoint.result.Force;
import org.eurojoint.result.Moment;
import org.eurojoint.result.ResultKey;
import org.eurojoint.result.RotationalStiffness;
import org.eurojoint.result.TableKey;
import org.eurojoint.trace.Unit;

/**
 * The results of every moment joint. A joint's own hold for a positive moment and its {@code beta}; a load case's, for
 * that case. Moments are magnitudes. {@link #opposite} gives the key for the second beam of a double-sided joint.
 */
public final class MomentJoint {
    public static final ResultKey<Moment> M_J_RD =
            ResultKey.moment("M_j_Rd", "M_j,Rd").headline();
    public static final ResultKey<RotationalStiffness> S_J_INI =
            ResultKey.stiffness("S_j_ini", "S_j,ini").headline();

    /** The governing component in words, with its mode and place. */
    public static final ResultKey<String> GOVERNING =
            ResultKey.text("governing", "Governed by").headline();

    /** The governing component's id. */
    public static final ResultKey<String> GOVERNING_COMPONENT =
            ResultKey.text("governing_component", "Governing component");

    public static final ResultKey<Double> Z_EQ = ResultKey.number("z_eq", "z_eq", Unit.LENGTH);
    public static final ResultKey<Moment> M_J_RD_REVERSE =
            ResultKey.moment("M_j_Rd_reverse", "M_j,Rd reversed").headline();
    public static final ResultKey<RotationalStiffness> S_J_INI_REVERSE =
            ResultKey.stiffness("S_j_ini_reverse", "S_j,ini reversed");
    public static final ResultKey<Force> N_T_RD = ResultKey.force("N_t_Rd", "N_t,Rd");
    public static final ResultKey<Force> N_C_RD = ResultKey.force("N_c_Rd", "N_c,Rd");

    /** Of the bolts. A joint's own has its tension rows in tension. */
    public static final ResultKey<Force> V_J_RD =
            ResultKey.force("V_j_Rd", "V_j,Rd").headline();

    /** The moment that a full-strength joint resists. */
    public static final ResultKey<Moment> M_FULL_RD = ResultKey.moment("M_full_Rd", "M_full,Rd");

    public static final ResultKey<String> STRENGTH_CLASS =
            ResultKey.text("strength_class", "By strength").headline();

    /** Present where the joint gives its frame, as are the two boundaries. */
    public static final ResultKey<String> STIFFNESS_CLASS =
            ResultKey.text("stiffness_class", "By stiffness").headline();

    public static final ResultKey<RotationalStiffness> S_J_RIGID = ResultKey.stiffness("S_j_rigid", "Rigid from");
    public static final ResultKey<RotationalStiffness> S_J_PINNED = ResultKey.stiffness("S_j_pinned", "Pinned up to");

    /** S_j,ini/η, for elastic frame analysis at any moment. */
    public static final ResultKey<RotationalStiffness> S_J_ANALYSIS = ResultKey.stiffness("S_j_analysis", "S_j,ini/η");

    public static final ResultKey<String> ROTATION_CAPACITY = ResultKey.text("rotation_capacity", "Rotation capacity");

    /** Whether the welds have the reserve that a plastic hinge in the joint needs. */
    public static final ResultKey<String> HINGE_WELDS = ResultKey.text("hinge_welds", "Welds at a hinge");

    public static final ResultKey<Double> PHI_CD = ResultKey.number("phi_Cd", "φ_Cd", Unit.ROTATION);
    public static final ResultKey<String> STRENGTHEN_FIRST =
            ResultKey.text("strengthen_first", "Strengthen first").headline();

    /** In a load case: the secant stiffness at its moment, where that is within M_j,Rd. */
    public static final ResultKey<RotationalStiffness> S_J = ResultKey.stiffness("S_j", "S_j");

    /** In a load case: the resistance to its axial force. */
    public static final ResultKey<Force> N_J_RD = ResultKey.force("N_j_Rd", "N_j,Rd");

    /** In a load case: its force normal to the joint's face, positive in tension. */
    public static final ResultKey<Force> N_J_ED = ResultKey.force("N_j_Ed", "N_j,Ed");

    /** In a load case: its moment, with its sign. */
    public static final ResultKey<Moment> M_J_ED = ResultKey.moment("M_j_Ed", "M_j,Ed");

    /** In a load case of a double-sided joint. */
    public static final ResultKey<Double> BETA = ResultKey.number("beta", "β", Unit.NONE);

    /** The tension rows in the input's order, each with {@link #F_RD}. */
    public static final TableKey ROWS = new TableKey("rows", "Tension rows", TableKey.Prominence.HEADLINE);

    /** The tension rows of a negative moment, from the bottom up. */
    public static final TableKey REVERSE_ROWS =
            new TableKey("reverse_rows", "Tension rows, reversed", TableKey.Prominence.DETAIL);

    /** Each {@link #COMPONENT} at each {@link #PLACE}, with {@link #F_RD}, {@link #UTILISATION}, {@link #K} and {@link #MODE}. */
    public static final TableKey COMPONENTS = new TableKey("components", "Components", TableKey.Prominence.DETAIL);

    /** Each {@link #COMPONENT} made 10 % stronger, with the new {@link #M_J_RD} and the {@link #GAIN}; the best first. */
    public static final TableKey STRENGTHENING =
            new TableKey("strengthening", "With one component 10 % stronger", TableKey.Prominence.DERIVED);

    /** Points of {@link #ROTATION} and {@link #MOMENT}, up to M_j,Rd. */
    public static final TableKey CURVE = new TableKey("M_phi", "Moment–rotation curve", TableKey.Prominence.DERIVED);

    /** The corners of the N–M diagram all the way round, as {@link #AXIAL} and {@link #MOMENT} with their signs. */
    public static final TableKey N_M = new TableKey("N_M", "N–M diagram", TableKey.Prominence.DERIVED);

    /** In a load case: each {@link #PART} at its {@link #HEIGHT}, with the {@link #FORCE} that balances N and M, and its {@link #F_RD}. */
    public static final TableKey FORCES =
            new TableKey("forces", "Forces that balance N and M", TableKey.Prominence.DERIVED);

    public static final ResultKey<Force> AXIAL = ResultKey.force("N", "N");
    public static final ResultKey<String> PART = ResultKey.text("part", "Part");

    /** From the member's axis, towards the side that a positive moment pulls on. */
    public static final ResultKey<Double> HEIGHT = ResultKey.number("y", "From the axis", Unit.LENGTH);

    /** Positive in tension. */
    public static final ResultKey<Force> FORCE = ResultKey.force("F", "F_Ed");

    public static final ResultKey<Force> F_RD = ResultKey.force("F_Rd", "F_Rd");
    public static final ResultKey<String> COMPONENT = ResultKey.text("component", "Component");
    public static final ResultKey<String> PLACE = ResultKey.text("place", "Place");
    public static final ResultKey<String> MODE = ResultKey.text("mode", "Mode");
    public static final ResultKey<Double> K = ResultKey.number("k", "k", Unit.LENGTH);
    public static final ResultKey<Double> UTILISATION = ResultKey.number("utilisation", "Utilisation", Unit.NONE);
    public static final ResultKey<Double> GAIN = ResultKey.number("gain", "Gain", Unit.PERCENT);
    public static final ResultKey<Double> ROTATION = ResultKey.number("phi", "φ", Unit.ROTATION);
    public static final ResultKey<Moment> MOMENT = ResultKey.moment("M", "M");

    /** This and the next four are cells of {@link #ROWS}, beside {@link #F_RD}. */
    public static final ResultKey<String> ROW = ResultKey.text("row", "Row");

    public static final ResultKey<Double> DEPTH = ResultKey.number("depth", "Depth", Unit.LENGTH);
    public static final ResultKey<Double> LEVER_ARM = ResultKey.number("h", "h_r", Unit.LENGTH);
    public static final ResultKey<Double> K_EFF = ResultKey.number("k_eff", "k_eff", Unit.LENGTH);
    public static final ResultKey<String> LIMITED_BY = ResultKey.text("limited_by", "Limited by");

    public static final ResultKey<String> FLANGE_WELDS = ResultKey.text("flange_welds", "Flange welds");
    public static final ResultKey<String> WEB_WELDS = ResultKey.text("web_welds", "Web welds");

    private MomentJoint() {}

    /** The same result for the opposite beam. */
    public static <T> ResultKey<T> opposite(ResultKey<T> key) {
        return key.renamed(key.name() + "_2", key.label());
    }
}
