package org.eurojoint.composite;

import org.eurojoint.JointBuilder;
import org.eurojoint.Keys;
import org.eurojoint.material.BeamSection;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Force;
import org.eurojoint.result.Moment;
import org.eurojoint.result.ResultKey;
import org.eurojoint.result.TableKey;
import org.eurojoint.trace.Unit;

/** Builds a {@code composite-beam}, and names its results. */
public final class CompositeBeam extends JointBuilder<CompositeBeam> {
    /** By the chosen method. Of a load case: with its shear. */
    public static final ResultKey<Moment> M_RD =
            ResultKey.moment("M_Rd", "M_Rd").headline();

    public static final ResultKey<String> METHOD =
            ResultKey.text("method", "Method").headline();
    public static final ResultKey<Moment> M_PL_RD =
            ResultKey.moment("M_pl_Rd", "M_pl,Rd").headline();
    public static final ResultKey<Moment> M_PL_A_RD =
            ResultKey.moment("M_pl_a_Rd", "M_pl,a,Rd").headline();
    public static final ResultKey<Moment> M_EL_RD = ResultKey.moment("M_el_Rd", "M_el,Rd");
    public static final ResultKey<Force> V_RD = ResultKey.force("V_Rd", "V_Rd").headline();

    /** Of one stud, with the deck's reduction. */
    public static final ResultKey<Force> P_RD = ResultKey.force("P_Rd", "P_Rd").headline();

    public static final ResultKey<Double> ETA =
            ResultKey.number("eta", "η", Unit.NONE).headline();

    /** For ductile studs. */
    public static final ResultKey<Double> ETA_MIN =
            ResultKey.number("eta_min", "η_min", Unit.NONE).headline();

    public static final ResultKey<Force> N_C = ResultKey.force("N_c", "N_c");
    public static final ResultKey<Force> N_C_F = ResultKey.force("N_c_f", "N_c,f");
    public static final ResultKey<Force> N_C_EL = ResultKey.force("N_c_el", "N_c,el");
    public static final ResultKey<Double> B_EFF = ResultKey.number("b_eff", "b_eff", Unit.LENGTH);

    /** With full connection, from the top of the slab. */
    public static final ResultKey<Double> X_PL = ResultKey.number("x_pl", "x_pl", Unit.LENGTH);

    /** The compressed depth of the slab, with the given studs. */
    public static final ResultKey<Double> X_SLAB = ResultKey.number("x_c", "x_c", Unit.LENGTH);

    /** The compressed depth of the steel, with the given studs. */
    public static final ResultKey<Double> X_STEEL = ResultKey.number("x_a", "x_a", Unit.LENGTH);

    /** 3 stands for 3 or 4. */
    public static final ResultKey<Double> SECTION_CLASS = ResultKey.number("class", "Class", Unit.NONE);

    /** The transverse bars needed, per metre of beam. */
    public static final ResultKey<Double> TRANSVERSE_AREA =
            ResultKey.number("A_sf", "A_sf per metre", Unit.AREA).headline();

    /** {@link #ETA} from 0 to 1, with {@link #resistanceBy} each method but the non-linear. */
    public static final TableKey CURVE = new TableKey("M_eta", "M_Rd against η", TableKey.Prominence.DERIVED);

    /** Of a load case; absent if full connection is not enough. */
    public static final ResultKey<Double> LEAST_STUDS =
            ResultKey.number("least_studs", "Least number of studs", Unit.NONE).headline();

    /** Of a load case in service, less the precamber. */
    public static final ResultKey<Double> DEFLECTION =
            ResultKey.number("deflection", "Deflection", Unit.LENGTH).headline();

    public static final ResultKey<Double> VARIABLE_DEFLECTION =
            ResultKey.number("deflection_variable", "Deflection from the variable load", Unit.LENGTH);

    private CompositeBeam() {
        super("composite-beam");
    }

    public static CompositeBeam builder() {
        return new CompositeBeam();
    }

    /** Whether or not the studs allow that method. */
    public static ResultKey<Moment> resistanceBy(Method method) {
        return ResultKey.moment("M_Rd_" + method.toString().replace('-', '_'), "M_Rd, " + method);
    }

    public CompositeBeam beam(String section, String steel) {
        return setWithin("beam", "section", section).setWithin("beam", "steel", steel);
    }

    public CompositeBeam beam(BeamSection section, Steel steel) {
        return set("beam", new Block(section, steel));
    }

    public CompositeBeam span(double span) {
        return set("span", span);
    }

    /** Between the beams, for the effective width. */
    public CompositeBeam spacing(double spacing) {
        return set("spacing", spacing);
    }

    public CompositeBeam slab(Slab slab) {
        return set("slab", slab);
    }

    public CompositeBeam studs(Studs studs) {
        return set("studs", studs);
    }

    public CompositeBeam method(Method method) {
        return set("method", method.toString());
    }

    /** Says that the beam is propped until the slab has hardened. */
    public CompositeBeam propped() {
        return set("propped", true);
    }

    /** Whether a web that is slender in shear has stiffeners at the supports. Call it after {@code beam}. */
    public CompositeBeam stiffenedSupports(boolean stiffened) {
        return setWithin("beam", "stiffened_supports", Boolean.toString(stiffened));
    }

    /** The design forces on the bare steel, and the part of the moment that stays on it. */
    public CompositeBeam unpropped(Moment moment, Force shear, Moment staying) {
        return setWithin("construction", "M", moment.kNm())
                .setWithin("construction", "V", shear.kN())
                .setWithin("construction", "M_a", staying.kNm());
    }

    /** Of an unpropped beam's top flange, while the slab is cast. */
    public CompositeBeam unrestrainedLength(double length) {
        return setWithin("construction", "unrestrained_length", length);
    }

    /** The span over the greatest deflection allowed. */
    public CompositeBeam deflectionLimit(double ratio) {
        return set("deflection_limit", ratio);
    }

    public CompositeBeam precamber(double height) {
        return set("precamber", height);
    }

    /** Adds a load case. */
    public CompositeBeam load(Load load) {
        return append("loads", load);
    }

    /** One load case; a sagging moment is positive. */
    public static final class Load extends Keys<Load> {
        private Load() {}

        public static Load named(String name) {
            return new Load().set("name", name);
        }

        public static Load unnamed() {
            return new Load();
        }

        public Load moment(Moment moment) {
            return set("M", moment.kNm());
        }

        public Load shear(Force shear) {
            return set("V", shear.kN());
        }

        /** Where the moment acts; by default the whole shear. */
        public Load shearAtMoment(Force shear) {
            return set("V_at_M", shear.kN());
        }

        /** Uniform loads in kN/m: the weight of slab and beam, later lasting loads, and short-term ones. */
        public Load service(double weight, double permanent, double variable) {
            return setWithin("service", "weight", weight)
                    .setWithin("service", "permanent", permanent)
                    .setWithin("service", "variable", variable);
        }
    }

    private static final class Block extends Keys<Block> {
        Block(BeamSection section, Steel steel) {
            set("section", section).set("steel", steel);
        }
    }
}
