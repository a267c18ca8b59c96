package org.eurojoint.hollow.joint;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.ArrayList;
import java.util.List;
import org.eurojoint.hollow.member.Forces;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.hollow.rules.FaceStrength;
import org.eurojoint.hollow.rules.Guides;
import org.eurojoint.hollow.rules.OverlapRule;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** Two braces, of which one lies on the other. */
record Overlap(LoadedJoint joint, Layout.Pair pair, boolean hiddenToeWelded) {
    private static final Clause BOX = Clause.joints("Table 7.10");
    private static final Clause DRAFT = Clause.draft("9.7");
    private static final Formula BOX_BRACE = Formula.of(
            "N_Rk = k_c * f_yi * t_i * max(0, b_heel + b_e,ov + 2 * h_i * min(1, λ_ov / 0.5) - 4 * t_i)",
            Unit.FORCE,
            BOX);
    private static final Formula ROUND_BRACE =
            Formula.of("N_Rk = π / 4 * f_yi * t_i * (2 * d_i + d_heel + d_e,ov - 4 * t_i)", Unit.FORCE, DRAFT);
    private static final Formula OVERLAPPED =
            Formula.of("N_j,Rd = N_i,Rd * A_j * f_yj / (A_i * f_yi)", Unit.FORCE, BOX);
    private static final Formula UPPER_SHEAR = Formula.of(
            "V_i = k_c * 0.58 * f_ui * max(0, 1 - λ_ov) * (2 * h_i + b_eff) * t_i / sin(θ_i)",
            Unit.FORCE,
            Guides.RECTANGULAR);
    private static final Formula LOWER_SHEAR = Formula.of(
            "V_j = k_c * 0.58 * f_uj * (2 * h_j + b_eff + b_toe) * t_j / sin(θ_j)", Unit.FORCE, Guides.RECTANGULAR);
    private static final Formula SHEAR =
            Formula.of("N_Rk = (V_i + V_j) * abs(N_Ed / H_Ed)", Unit.FORCE, Clause.joints("7.1.2(6)"));
    private static final Formula BOTH_UPPER = Formula.of("V_i = V_i,1 + V_i,2", Unit.FORCE, SHEAR.clause());
    private static final Formula CHORD = Formula.of(
            "u = (abs(N_0) * γ_M5 / (C_f * A_0 * f_y0))^c + abs(M_0) * γ_M5 / (C_f * W_pl,0 * f_y0)", Unit.NONE, DRAFT);
    private static final Criterion CHORD_YIELD = new Criterion("Chord under the overlap", Unit.NONE, DRAFT);

    List<Resistance> modes(Brace brace, Trace trace) {
        List<Resistance> modes = new ArrayList<>();
        if (joint.chord().isCircular() && !isDraft()) {
            modes.add(new CircularChord(joint)
                    .betweenNeighbours(
                            brace,
                            FaceStrength.EN_2005,
                            max(pair.gap(), -pair.upper().footprint()),
                            trace));
        } else {
            modes.add(braceFailure(brace, trace.section(Mode.BRACE.title)));
        }
        double force = joint.loading().force(brace);
        if (shearsOff() && force != 0) {
            Trace shearing = trace.section(Mode.LOCAL_SHEAR.title);
            double upper = upperShear(pair, shearing);
            double lower = lowerShear(shearing);
            addLocalShear(upper, lower, force, List.of(pair.upper(), pair.lower()), modes, shearing);
            // A post under two diagonals holds both, so it must not count for each in full.
            for (Layout.Pair other : joint.layout().pairs()) {
                if (other.overlaps() && !other.holds(pair.upper())) {
                    Trace all = shearing.section("All three braces");
                    double second = upperShear(other, all);
                    addLocalShear(
                            all.step(BOTH_UPPER, upper + second, upper, second),
                            lower,
                            force,
                            joint.layout().near(),
                            modes,
                            all);
                }
            }
        }
        return modes;
    }

    void checkChord(Findings findings) {
        if (isDraft()) {
            Trace trace = findings.trace().section(CHORD_YIELD.title());
            findings.resistance(
                    CHORD_YIELD,
                    "",
                    max(
                            chordUse(joint.loading().left(), trace),
                            chordUse(joint.loading().right(), trace)),
                    1);
        }
    }

    private boolean isDraft() {
        return joint.basis().rules().overlap() == OverlapRule.DRAFT;
    }

    private boolean shearsOff() {
        Member upper = pair.upper().tube();
        Member lower = pair.lower().tube();
        return isDraft()
                || pair.overlap() > (hiddenToeWelded ? 0.8 : 0.6)
                || upper.h() < upper.b()
                || lower.h() < lower.b();
    }

    /** The lower brace is no more efficient than the upper. */
    private Resistance braceFailure(Brace brace, Trace trace) {
        Member upper = pair.upper().tube();
        Member lower = pair.lower().tube();
        double overlap = pair.overlap();
        double onBrace = joint.effectiveWidth(upper, lower, trace.section("On the lower brace"));
        boolean full = overlap >= joint.basis().rules().overlap().fullFrom;
        double fy = joint.braceYield(pair.upper(), trace);
        double t = upper.t();
        Resistance resistance;
        if (joint.chord().isCircular()) {
            double heel = full ? onBrace : onChord(upper, trace);
            resistance = joint.force(
                    Mode.BRACE,
                    trace,
                    ROUND_BRACE,
                    PI / 4 * fy * t * (2 * upper.b() + heel + onBrace - 4 * t),
                    fy,
                    t,
                    upper.b(),
                    heel,
                    onBrace);
        } else {
            double heel = full ? upper.b() : onChord(upper, trace);
            double round = RectangularChord.roundness(pair.upper());
            resistance = joint.force(
                    Mode.BRACE,
                    trace,
                    BOX_BRACE,
                    round * fy * t * max(0, heel + onBrace + 2 * upper.h() * min(1, overlap / 0.5) - 4 * t),
                    round,
                    fy,
                    t,
                    heel,
                    onBrace,
                    upper.h(),
                    overlap);
        }
        if (brace.index() == pair.upper().index()) {
            return resistance;
        }
        double lowerYield = joint.braceYield(brace, trace);

        return new Resistance(
                Mode.BRACE,
                resistance.clause(),
                trace.step(
                        OVERLAPPED,
                        resistance.value() * lower.area() * lowerYield / (upper.area() * fy),
                        resistance.value(),
                        lower.area(),
                        lowerYield,
                        upper.area(),
                        fy));
    }

    private double onChord(Member brace, Trace trace) {
        return joint.effectiveWidth(brace, joint.chord(), trace.section("On the chord, ", brace.name()));
    }

    /** The brace's force at which {@code together}, growing in step, shear off the chord. */
    private void addLocalShear(
            double upper, double lower, double force, List<Brace> together, List<Resistance> modes, Trace trace) {
        double along = joint.loading().along(together);
        if (along != 0) {
            Resistance shear = joint.force(
                    Mode.LOCAL_SHEAR, trace, SHEAR, (upper + lower) * abs(force / along), upper, lower, force, along);
            Resistance.keepLesser(modes, isDraft() ? shear.citing(DRAFT) : shear);
        }
    }

    private double upperShear(Layout.Pair of, Trace trace) {
        Member upper = of.upper().tube();
        double overlap = of.overlap();
        double round = RectangularChord.roundness(of.upper());
        double width = onChord(upper, trace);
        double fu = upper.strength().fu();
        return trace.step(
                UPPER_SHEAR,
                round
                        * 0.58
                        * fu
                        * max(0, 1 - overlap)
                        * (2 * upper.h() + width)
                        * upper.t()
                        / of.upper().sine(),
                round,
                fu,
                overlap,
                upper.h(),
                width,
                upper.t(),
                of.upper().designAngle());
    }

    private double lowerShear(Trace trace) {
        Member lower = pair.lower().tube();
        double round = RectangularChord.roundness(pair.lower());
        double width = onChord(lower, trace);
        double fu = lower.strength().fu();
        double toe = pair.overlap() >= 1 ? lower.b() : hiddenToeWelded ? width : 0;
        return trace.step(
                LOWER_SHEAR,
                round
                        * 0.58
                        * fu
                        * (2 * lower.h() + width + toe)
                        * lower.t()
                        / pair.lower().sine(),
                round,
                fu,
                lower.h(),
                width,
                toe,
                lower.t(),
                pair.lower().designAngle());
    }

    private double chordUse(Forces forces, Trace trace) {
        Member chord = joint.chord();
        Basis basis = joint.basis();
        double strength = basis.materialFactor() * chord.fy() / basis.gammaM5();
        double exponent = chord.isCircular() ? 1.7 : 1;
        double modulus = chord.section().plasticModulus();
        return trace.step(
                CHORD,
                pow(abs(forces.n()) / (chord.area() * strength), exponent)
                        + abs(forces.inPlane()) / (modulus * strength),
                forces.n(),
                basis.gammaM5(),
                basis.materialFactor(),
                chord.area(),
                chord.fy(),
                exponent,
                forces.inPlane(),
                modulus);
    }
}
