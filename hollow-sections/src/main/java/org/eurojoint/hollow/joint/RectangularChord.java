package org.eurojoint.hollow.joint;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eurojoint.common.Buckling;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.hollow.rules.Action;
import org.eurojoint.hollow.rules.FaceStrength;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** RHS or CHS braces on an RHS chord, EN 1993-1-8 7.5. A CHS brace keeps k_c = π/4 of a square one's resistance. */
record RectangularChord(LoadedJoint joint) implements ChordModes {
    /** Up to this β the face alone yields. */
    static final double WIDEST_ON_FACE = 0.85;

    private static final Clause SINGLE = Clause.joints("Table 7.11");
    private static final Clause GAP = Clause.joints("Table 7.12");
    private static final Formula FACE = Formula.of(
            "N_Rk = k_c * k_0 * f_y0 * t_0^2 / ((1 - β) * sin(θ)) * (2 * h_i / b_0 / sin(θ) + 4 * sqrt(1 - β))",
            Unit.FORCE,
            SINGLE);
    private static final Formula WALL_SLENDERNESS =
            Formula.of("λ = 3.46 * (h_0 / t_0 - 2) * sqrt(1 / sin(θ)) / (π * sqrt(E / f_y0))", Unit.NONE, SINGLE);
    private static final Formula WALL_STRESS = Formula.of("f_b = χ * f_y0", Unit.STRESS, SINGLE);
    private static final Formula CROSSED_WALL_STRESS = Formula.of("f_b = 0.8 * χ * f_y0 * sin(θ)", Unit.STRESS, SINGLE);
    private static final Formula WALL =
            Formula.of("N_Rk = k_c * k_0 * f_b * t_0 / sin(θ) * (2 * h_i / sin(θ) + 10 * t_0)", Unit.FORCE, SINGLE);
    private static final Formula BETWEEN =
            Formula.of("N_Rd = N_face + (N_wall - N_face) * (β - 0.85) / 0.15", Unit.FORCE, SINGLE);
    private static final Formula BRACE = Formula.of(
            "N_Rk = k_c * f_yi * t_i * (2 * h_i - 4 * t_i + b_eff + b_toe)",
            Unit.FORCE,
            Clause.joints("Tables 7.11 and 7.12"));
    private static final Formula PUNCHED_WIDTH =
            Formula.of("b_e,p = b_i * min(1, 10 * t_0 / b_0)", Unit.LENGTH, SINGLE);
    private static final Formula PUNCHING = Formula.of(
            "N_Rk = k_c * f_y0 * t_0 / (sqrt(3) * sin(θ)) * (2 * h_i / sin(θ) + b_e,p + b_toe)",
            Unit.FORCE,
            BRACE.clause());
    private static final Formula GAP_FACE =
            Formula.of("N_Rk = k_c * Q_u * k_0 * f_y0 * t_0^2 / sin(θ)", Unit.FORCE, GAP);
    private static final Formula FLANGE_IN_SHEAR =
            Formula.of("α = 1 / sqrt(1 + 4 * g^2 / (3 * t_0^2))", Unit.NONE, GAP);
    private static final Formula SHEAR_AREA = Formula.of("A_v = (2 * h_0 + α * b_0) * t_0", Unit.AREA, GAP);
    private static final Formula SHEAR = Formula.of("N_Rk = f_y0 * A_v / (sqrt(3) * sin(θ))", Unit.FORCE, GAP);
    private static final Formula SHEAR_RATIO = Formula.of("v = V_Ed * sqrt(3) * γ_M5 / (f_y0 * A_v)", Unit.NONE, GAP);
    private static final Formula IN_GAP =
            Formula.of("N_Rk = f_y0 * max(0, A_0 - A_v + A_v * sqrt(max(0, 1 - v^2)))", Unit.FORCE, GAP);
    private static final Criterion CHORD_IN_GAP = new Criterion("Chord in the gap, under N and V", Unit.FORCE, GAP);

    @Override
    public List<Resistance> alone(Brace brace, Action action, Trace trace) {
        double beta = joint.layout().beta(brace);
        List<Resistance> modes = new ArrayList<>();
        Optional<Resistance> shear = action == Action.X
                        && cos(brace.angle()) > brace.tube().h() / joint.chord().h()
                ? Optional.of(shear(brace, 0, trace.section(Mode.CHORD_SHEAR.title)))
                : Optional.empty();
        shear.ifPresent(modes::add);
        if (beta <= WIDEST_ON_FACE) {
            modes.add(face(brace, action, beta, trace.section(Mode.FACE.title)));
        } else if (beta == 1) {
            modes.add(sideWall(brace, action, trace.section(Mode.SIDE_WALL.title)));
        } else {
            Trace between = trace.section(Mode.FACE_AND_WALL.title);
            double face = face(brace, action, WIDEST_ON_FACE, between.section("At β = 0.85"))
                    .value();
            double wall = min(
                    sideWall(brace, action, between.section("At β = 1")).value(),
                    shear.map(Resistance::value).orElse(Double.POSITIVE_INFINITY));
            modes.add(new Resistance(
                    Mode.FACE_AND_WALL,
                    SINGLE,
                    between.step(BETWEEN, face + (wall - face) * (beta - 0.85) / 0.15, face, wall, beta)));
        }
        if (beta >= WIDEST_ON_FACE) {
            addCracking(brace, false, modes, trace);
        }
        return modes;
    }

    @Override
    public List<Resistance> inGap(Brace brace, Trace parent) {
        Member chord = joint.chord();
        double beta = joint.layout().meanBeta();
        Trace trace = parent.section(Mode.FACE.title);
        FaceStrength.Factor qu =
                joint.basis().rules().face().rectangularGap(beta, joint.layout().gamma(), trace);
        double stress = joint.stressFactor(brace, Action.K, beta, trace);
        List<Resistance> modes = new ArrayList<>(4);
        modes.add(joint.force(
                        Mode.FACE,
                        trace,
                        GAP_FACE,
                        roundness(brace) * qu.value() * stress * chord.fy() * chord.t() * chord.t() / brace.sine(),
                        roundness(brace),
                        qu.value(),
                        stress,
                        chord.fy(),
                        chord.t(),
                        brace.designAngle())
                .citing(qu.clause()));
        trace = parent.section(Mode.CHORD_SHEAR.title);
        modes.add(shear(brace, flangeInShear(trace), trace));
        addCracking(brace, true, modes, parent);
        return modes;
    }

    @Override
    public List<Resistance> bent(Brace brace, boolean inPlane, Trace trace) {
        return brace.tube().isCircular() ? List.of() : new BentOnRectangle(joint, brace).modes(inPlane, trace);
    }

    /** The chord's force between the braces is taken from either side, since the two need not agree. */
    void checkChordInGap(double shear, Findings findings) {
        Member chord = joint.chord();
        Trace trace = findings.trace().section(CHORD_IN_GAP.title());
        double area = shearArea(flangeInShear(trace), trace);
        double gammaM5 = joint.basis().gammaM5();
        double v = trace.step(
                SHEAR_RATIO, shear * sqrt(3) * gammaM5 / (chord.fy() * area), shear, gammaM5, chord.fy(), area);
        Resistance resistance = joint.force(
                Mode.CHORD_SHEAR,
                trace,
                IN_GAP,
                chord.fy() * max(0, chord.area() - area + area * sqrt(max(0, 1 - v * v))),
                chord.fy(),
                chord.area(),
                area,
                v);
        Loading loading = joint.loading();
        double fromLeft =
                loading.left().n() - loading.along(List.of(joint.layout().first()));
        double fromRight =
                loading.right().n() + loading.along(List.of(joint.layout().last()));
        findings.resistance(CHORD_IN_GAP, "", max(abs(fromLeft), abs(fromRight)), resistance.value());
    }

    static double roundness(Brace brace) {
        return brace.tube().isCircular() ? PI / 4 : 1;
    }

    /** χ of the side walls as struts. */
    static double wallBuckling(Member chord, Brace brace, Trace trace) {
        double lambda = trace.step(
                WALL_SLENDERNESS,
                3.46 * (chord.h() / chord.t() - 2) * sqrt(1 / sin(brace.angle())) / (PI * sqrt(Steel.E / chord.fy())),
                chord.h(),
                chord.t(),
                brace.angle(),
                Steel.E,
                chord.fy());
        return Buckling.reduction(lambda, chord.imperfection(), trace);
    }

    private Resistance face(Brace brace, Action action, double beta, Trace trace) {
        Member chord = joint.chord();
        double stress = joint.stressFactor(brace, action, beta, trace);
        double sine = brace.sine();
        double h = brace.tube().h();
        return joint.force(
                Mode.FACE,
                trace,
                FACE,
                roundness(brace)
                        * stress
                        * chord.fy()
                        * chord.t()
                        * chord.t()
                        / ((1 - beta) * sine)
                        * (2 * h / chord.b() / sine + 4 * sqrt(1 - beta)),
                roundness(brace),
                stress,
                chord.fy(),
                chord.t(),
                beta,
                brace.designAngle(),
                h,
                chord.b());
    }

    private Resistance sideWall(Brace brace, Action action, Trace trace) {
        Member chord = joint.chord();
        double strength = chord.fy();
        if (joint.loading().force(brace) <= 0) {
            double chi = wallBuckling(chord, brace, trace);
            strength = action == Action.X
                    ? trace.step(
                            CROSSED_WALL_STRESS,
                            0.8 * chi * strength * sin(brace.angle()),
                            chi,
                            strength,
                            brace.angle())
                    : trace.step(WALL_STRESS, chi * strength, chi, strength);
        }
        double stress = joint.stressFactor(brace, action, 1, trace);
        double sine = brace.sine();
        return joint.force(
                Mode.SIDE_WALL,
                trace,
                WALL,
                roundness(brace)
                        * stress
                        * strength
                        * chord.t()
                        / sine
                        * (2 * brace.tube().h() / sine + 10 * chord.t()),
                roundness(brace),
                stress,
                strength,
                chord.t(),
                brace.designAngle(),
                brace.tube().h());
    }

    /** Brace failure and punching. Beside a gap the whole toe counts. */
    private void addCracking(Brace brace, boolean besideGap, List<Resistance> modes, Trace parent) {
        Member chord = joint.chord();
        Member tube = brace.tube();
        Trace trace = parent.section(Mode.BRACE.title);
        double width = joint.effectiveWidth(tube, chord, trace);
        double toe = besideGap ? tube.b() : width;
        double fy = joint.braceYield(brace, trace);
        modes.add(joint.force(
                Mode.BRACE,
                trace,
                BRACE,
                roundness(brace) * fy * tube.t() * (2 * tube.h() - 4 * tube.t() + width + toe),
                roundness(brace),
                fy,
                tube.t(),
                tube.h(),
                width,
                toe));
        double inside = 1 - 1 / joint.layout().gamma() + 1e-12;
        if (joint.layout().beta(brace) <= inside || (besideGap && joint.layout().meanBeta() <= inside)) {
            trace = parent.section(Mode.PUNCHING.title);
            width = trace.step(
                    PUNCHED_WIDTH, tube.b() * min(1, 10 * chord.t() / chord.b()), tube.b(), chord.t(), chord.b());
            toe = besideGap ? tube.b() : width;
            fy = joint.punchingYield(trace);
            double sine = brace.sine();
            modes.add(joint.force(
                    Mode.PUNCHING,
                    trace,
                    PUNCHING,
                    roundness(brace) * fy * chord.t() / (sqrt(3) * sine) * (2 * tube.h() / sine + width + toe),
                    roundness(brace),
                    fy,
                    chord.t(),
                    brace.designAngle(),
                    tube.h(),
                    width,
                    toe));
        }
    }

    private double flangeInShear(Trace trace) {
        for (Brace brace : joint.layout().near()) {
            if (brace.tube().isCircular()) {
                return 0;
            }
        }
        double gap = joint.freeGap();
        double t = joint.chord().t();
        return trace.step(FLANGE_IN_SHEAR, 1 / sqrt(1 + 4 * gap * gap / (3 * t * t)), gap, t);
    }

    private double shearArea(double alpha, Trace trace) {
        Member chord = joint.chord();
        return trace.step(
                SHEAR_AREA, (2 * chord.h() + alpha * chord.b()) * chord.t(), chord.h(), alpha, chord.b(), chord.t());
    }

    private Resistance shear(Brace brace, double alpha, Trace trace) {
        double area = shearArea(alpha, trace);
        double fy = joint.chord().fy();
        return joint.force(
                Mode.CHORD_SHEAR, trace, SHEAR, fy * area / (sqrt(3) * brace.sine()), fy, area, brace.designAngle());
    }
}
