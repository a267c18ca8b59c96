package org.eurojoint.hollow.joint;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.hollow.rules.Action;
import org.eurojoint.hollow.rules.BentSideWalls;
import org.eurojoint.hollow.rules.Guides;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** An RHS brace that bends on an RHS chord, EN 1993-1-8 Table 7.14. An inclined brace counts as an upright one. */
record BentOnRectangle(LoadedJoint joint, Brace brace) {
    private static final Clause TABLE = Clause.joints("Table 7.14");
    private static final Formula FACE_IN_PLANE = Formula.of(
            "M_Rk = k_0 * f_y0 * t_0^2 * h_i * (b_0 / (2 * h_i) + 2 / sqrt(1 - β) + h_i / b_0 / (1 - β))",
            Unit.MOMENT,
            TABLE);
    private static final Formula FACE_OUT_OF_PLANE = Formula.of(
            "M_Rk = k_0 * f_y0 * t_0^2 * (h_i * (1 + β) / (2 * (1 - β)) + sqrt(2 * b_0 * b_i * (1 + β) / (1 - β)))",
            Unit.MOMENT,
            TABLE);
    private static final Formula WALL_STRESS = Formula.of("f_yk = k_X * f_y0", Unit.STRESS, TABLE);
    private static final Formula REDUCED_WALL_STRESS =
            Formula.of("f_yk = k_X * χ * Q_f * f_y0", Unit.STRESS, Guides.RECTANGULAR);
    private static final Formula WALL_IN_PLANE =
            Formula.of("M_Rk = 0.5 * f_yk * t_0 * (h_i + 5 * t_0)^2", Unit.MOMENT, TABLE);
    private static final Formula WALL_OUT_OF_PLANE =
            Formula.of("M_Rk = f_yk * t_0 * (b_0 - t_0) * (h_i + 5 * t_0)", Unit.MOMENT, TABLE);
    private static final Formula BRACE_IN_PLANE =
            Formula.of("M_Rk = f_yi * max(0, W_pl - (b_i - b_eff) * (h_i - t_i) * t_i)", Unit.MOMENT, TABLE);
    private static final Formula BRACE_OUT_OF_PLANE =
            Formula.of("M_Rk = f_yi * max(0, W_pl - 0.5 * (b_i - b_eff)^2 * t_i)", Unit.MOMENT, TABLE);
    private static final Formula DISTORTION =
            Formula.of("M_Rk = 2 * f_y0 * t_0 * (h_i * t_0 + sqrt(b_0 * h_0 * t_0 * (b_0 + h_0)))", Unit.MOMENT, TABLE);

    List<Resistance> modes(boolean inPlane, Trace trace) {
        List<Resistance> modes = new ArrayList<>();
        if (joint.layout().beta(brace) <= RectangularChord.WIDEST_ON_FACE) {
            modes.add(face(inPlane, trace.section(Mode.FACE.title)));
        } else {
            Resistance wall = sideWall(inPlane, trace.section(Mode.SIDE_WALL.title));
            modes.add(
                    joint.basis().rules().bentWalls() == BentSideWalls.REDUCED
                            ? wall.citing(Guides.RECTANGULAR)
                            : wall);
            modes.add(braceFailure(inPlane, trace.section(Mode.BRACE.title)));
        }
        if (!inPlane) {
            modes.add(distortion(trace.section(Mode.DISTORTION.title)));
        }
        return modes;
    }

    Resistance distortion(Trace trace) {
        Member chord = joint.chord();
        double t = chord.t();
        return joint.moment(
                Mode.DISTORTION,
                trace,
                DISTORTION,
                2 * chord.fy() * t * (brace.tube().h() * t + sqrt(chord.b() * chord.h() * t * (chord.b() + chord.h()))),
                chord.fy(),
                t,
                brace.tube().h(),
                chord.b(),
                chord.h());
    }

    private Resistance face(boolean inPlane, Trace trace) {
        Member chord = joint.chord();
        double beta = joint.layout().beta(brace);
        double stress = joint.stressFactor(brace, Action.Y, beta, trace);
        double unit = stress * chord.fy() * chord.t() * chord.t();
        double h = brace.tube().h();
        if (inPlane) {
            return joint.moment(
                    Mode.FACE,
                    trace,
                    FACE_IN_PLANE,
                    unit * h * (chord.b() / (2 * h) + 2 / sqrt(1 - beta) + h / chord.b() / (1 - beta)),
                    stress,
                    chord.fy(),
                    chord.t(),
                    h,
                    chord.b(),
                    beta);
        }
        double spread = (1 + beta) / (1 - beta);
        return joint.moment(
                Mode.FACE,
                trace,
                FACE_OUT_OF_PLANE,
                unit * (h * spread / 2 + sqrt(2 * chord.b() * brace.tube().b() * spread)),
                stress,
                chord.fy(),
                chord.t(),
                h,
                beta,
                chord.b(),
                brace.tube().b());
    }

    private Resistance sideWall(boolean inPlane, Trace trace) {
        Member chord = joint.chord();
        boolean crossed = joint.layout().hasOpposite();
        double cross = crossed ? 0.8 : 1;
        double fy;
        if (joint.basis().rules().bentWalls() == BentSideWalls.UNREDUCED) {
            fy = trace.step(WALL_STRESS, cross * chord.fy(), cross, chord.fy());
        } else {
            double chi = inPlane && !crossed ? 1 : RectangularChord.wallBuckling(chord, brace, trace);
            double stress = joint.stressFactor(brace, Action.Y, 1, trace);
            fy = trace.step(REDUCED_WALL_STRESS, cross * chi * stress * chord.fy(), cross, chi, stress, chord.fy());
        }
        double t = chord.t();
        double h = brace.tube().h();
        return inPlane
                ? joint.moment(Mode.SIDE_WALL, trace, WALL_IN_PLANE, 0.5 * fy * t * pow(h + 5 * t, 2), fy, t, h)
                : joint.moment(
                        Mode.SIDE_WALL,
                        trace,
                        WALL_OUT_OF_PLANE,
                        fy * t * (chord.b() - t) * (h + 5 * t),
                        fy,
                        t,
                        chord.b(),
                        h);
    }

    private Resistance braceFailure(boolean inPlane, Trace trace) {
        Member tube = brace.tube();
        double width = joint.effectiveWidth(tube, joint.chord(), trace);
        double lost = tube.b() - width;
        double fy = joint.braceYield(brace, trace);
        double modulus =
                inPlane ? tube.section().plasticModulus() : tube.section().plasticModulusZ();
        return inPlane
                ? joint.moment(
                        Mode.BRACE,
                        trace,
                        BRACE_IN_PLANE,
                        fy * max(0, modulus - lost * (tube.h() - tube.t()) * tube.t()),
                        fy,
                        modulus,
                        tube.b(),
                        width,
                        tube.h(),
                        tube.t())
                : joint.moment(
                        Mode.BRACE,
                        trace,
                        BRACE_OUT_OF_PLANE,
                        fy * max(0, modulus - 0.5 * lost * lost * tube.t()),
                        fy,
                        modulus,
                        tube.b(),
                        width,
                        tube.t());
    }
}
