package org.eurojoint.hollow.joint;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.hollow.rules.Action;
import org.eurojoint.hollow.rules.FaceStrength;
import org.eurojoint.hollow.rules.Guides;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** CHS braces on a CHS chord, EN 1993-1-8 7.4. */
record CircularChord(LoadedJoint joint) implements ChordModes {
    private static final Clause AXIAL = Clause.joints("Table 7.2");
    private static final Clause BENDING = Clause.joints("Table 7.5");
    private static final Formula GAP = Formula.of("g_t = g / t_0", Unit.NONE, AXIAL);
    private static final Formula FACE = Formula.of("N_Rk = Q_u * k_0 * f_y0 * t_0^2 / sin(θ)", Unit.FORCE, AXIAL);
    private static final Formula PUNCHING =
            Formula.of("N_Rk = f_y0 / sqrt(3) * t_0 * π * d_i * (1 + sin(θ)) / (2 * sin(θ)^2)", Unit.FORCE, AXIAL);
    private static final Formula SHEAR =
            Formula.of("N_Rk = f_y0 / sqrt(3) * 2 * A_0 / π / sin(θ)", Unit.FORCE, Guides.CIRCULAR);
    private static final Formula BENT_FACE =
            Formula.of("M_Rk = Q_u * k_0 * f_y0 * t_0^2 * d_i / sin(θ)", Unit.MOMENT, BENDING);
    private static final Formula PUNCHING_IN_PLANE =
            Formula.of("M_Rk = f_y0 / sqrt(3) * t_0 * d_i^2 * (1 + 3 * sin(θ)) / (4 * sin(θ)^2)", Unit.MOMENT, BENDING);
    private static final Formula PUNCHING_OUT_OF_PLANE =
            Formula.of("M_Rk = f_y0 / sqrt(3) * t_0 * d_i^2 * (3 + sin(θ)) / (4 * sin(θ)^2)", Unit.MOMENT, BENDING);

    @Override
    public List<Resistance> alone(Brace brace, Action action, Trace trace) {
        Member chord = joint.chord();
        double beta = joint.layout().beta(brace);
        List<Resistance> modes = new ArrayList<>();
        modes.add(face(brace, joint.basis().rules().face(), action, beta, 0, trace.section(Mode.FACE.title)));
        if (action == Action.X && cos(brace.angle()) > beta) {
            modes.add(joint.force(
                    Mode.CHORD_SHEAR,
                    trace.section(Mode.CHORD_SHEAR.title),
                    SHEAR,
                    chord.fy() / sqrt(3) * 2 * chord.area() / PI / brace.sine(),
                    chord.fy(),
                    chord.area(),
                    brace.designAngle()));
        }
        addPunching(brace, modes, trace);
        return modes;
    }

    @Override
    public List<Resistance> inGap(Brace brace, Trace trace) {
        Layout layout = joint.layout();
        boolean outerOpposed =
                joint.loading().force(layout.first()) * joint.loading().force(layout.last()) <= 0;
        double gap = outerOpposed ? max(layout.widestGap(), Layout.outerGap(layout.pairs())) : layout.widestGap();
        List<Resistance> modes = new ArrayList<>();
        modes.add(betweenNeighbours(brace, joint.basis().rules().face(), gap, trace));
        addPunching(brace, modes, trace);
        return modes;
    }

    /** The chord face of a K joint; the 2005 rule also takes a negative gap. */
    Resistance betweenNeighbours(Brace brace, FaceStrength rule, double gap, Trace parent) {
        Trace trace = parent.section(Mode.FACE.title);
        Layout layout = joint.layout();
        double beta = rule == FaceStrength.EN_2005 && layout.near().size() == 2
                ? layout.beta(compressed())
                : layout.meanBeta();
        return face(
                brace,
                rule,
                Action.K,
                beta,
                trace.step(GAP, gap / joint.chord().t(), gap, joint.chord().t()),
                trace);
    }

    /** Where the forces do not single one out, the smaller. */
    private Brace compressed() {
        Brace first = joint.layout().first();
        Brace last = joint.layout().last();
        boolean firstPushes = joint.loading().force(first) < 0;
        if (firstPushes != (joint.loading().force(last) < 0)) {
            return firstPushes ? first : last;
        }
        return first.tube().b() <= last.tube().b() ? first : last;
    }

    private Resistance face(
            Brace brace, FaceStrength rule, Action action, double beta, double gapOverWall, Trace trace) {
        Member chord = joint.chord();
        FaceStrength.Factor qu = rule.circular(action, beta, joint.layout().gamma(), gapOverWall, trace);
        double stress = joint.stressFactor(brace, action, beta, trace);
        return joint.force(
                        Mode.FACE,
                        trace,
                        FACE,
                        qu.value() * stress * chord.fy() * chord.t() * chord.t() / brace.sine(),
                        qu.value(),
                        stress,
                        chord.fy(),
                        chord.t(),
                        brace.designAngle())
                .citing(qu.clause());
    }

    private void addPunching(Brace brace, List<Resistance> modes, Trace parent) {
        if (punches(brace)) {
            Trace trace = parent.section(Mode.PUNCHING.title);
            double fy = joint.punchingYield(trace);
            double t = joint.chord().t();
            double sine = brace.sine();
            modes.add(joint.force(
                    Mode.PUNCHING,
                    trace,
                    PUNCHING,
                    fy / sqrt(3) * t * PI * brace.tube().b() * (1 + sine) / (2 * sine * sine),
                    fy,
                    t,
                    brace.tube().b(),
                    brace.designAngle()));
        }
    }

    private boolean punches(Brace brace) {
        return brace.tube().b() <= joint.chord().b() - 2 * joint.chord().t() + 1e-9;
    }

    @Override
    public List<Resistance> bent(Brace brace, boolean inPlane, Trace parent) {
        Member chord = joint.chord();
        double beta = joint.layout().beta(brace);
        double d = brace.tube().b();
        double sine = brace.sine();
        Trace trace = parent.section(Mode.FACE.title);
        FaceStrength.Factor qu = joint.basis()
                .rules()
                .face()
                .circularBending(inPlane, beta, joint.layout().gamma(), trace);
        double stress = joint.stressFactor(brace, Action.Y, beta, trace);
        Resistance face = joint.moment(
                        Mode.FACE,
                        trace,
                        BENT_FACE,
                        qu.value() * stress * chord.fy() * chord.t() * chord.t() * d / sine,
                        qu.value(),
                        stress,
                        chord.fy(),
                        chord.t(),
                        d,
                        brace.designAngle())
                .citing(qu.clause());
        if (!punches(brace)) {
            return List.of(face);
        }
        trace = parent.section(Mode.PUNCHING.title);
        double fy = joint.punchingYield(trace);
        return List.of(
                face,
                joint.moment(
                        Mode.PUNCHING,
                        trace,
                        inPlane ? PUNCHING_IN_PLANE : PUNCHING_OUT_OF_PLANE,
                        fy / sqrt(3) * chord.t() * d * d * (inPlane ? 1 + 3 * sine : 3 + sine) / (4 * sine * sine),
                        fy,
                        chord.t(),
                        d,
                        brace.designAngle()));
    }
}
