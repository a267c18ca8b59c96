package org.eurojoint.hollow.rules;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import org.eurojoint.hollow.member.Forces;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** What the chord's own stress takes from a joint. A chord past yield leaves nothing. */
public enum ChordStress {
    EN_2005 {
        @Override
        public double factor(
                Member chord, Forces left, Forces right, Action action, double beta, double gammaM5, Trace trace) {
            if (chord.isCircular()) {
                double n = ratio(chord, max(left.n(), right.n()), min(left.inPlane(), right.inPlane()), gammaM5, trace);
                return named(AS_K_P, trace.step(K_P, max(0, 1 - 0.3 * n * (1 + n)), n), trace);
            }
            double n = max(
                    ratio(chord, left.n(), left.inPlane(), gammaM5, trace.section("Left")),
                    ratio(chord, right.n(), right.inPlane(), gammaM5, trace.section("Right")));
            return named(AS_K_N, trace.step(K_N, max(0, min(1, 1.3 - 0.4 * n / beta)), n, beta), trace);
        }
    },
    DRAFT {
        @Override
        public double factor(
                Member chord, Forces left, Forces right, Action action, double beta, double gammaM5, Trace trace) {
            double onLeft = side(chord, left, action, beta, trace.section("Left"));
            double onRight = side(chord, right, action, beta, trace.section("Right"));
            return trace.step(WORSE_SIDE, min(onLeft, onRight), onLeft, onRight);
        }
    };

    private static final Formula RATIO =
            Formula.of("n = max(0, -N_0 / A_0 - M_0 / W_el,0) * γ_M5 / f_y0", Unit.NONE, Clause.joints("7.2.1(3)"));
    private static final Formula K_P =
            Formula.of("k_p = max(0, 1 - 0.3 * n * (1 + n))", Unit.NONE, Clause.joints("Table 7.2"));
    private static final Formula K_N =
            Formula.of("k_n = max(0, min(1, 1.3 - 0.4 * n / β))", Unit.NONE, Clause.joints("Table 7.11"));
    private static final Formula SIGNED_RATIO =
            Formula.of("n_0 = (N_0 / A_0 + M_0 / W_0) / f_y0", Unit.NONE, Clause.draft("9.2.1(3) (9.1)"));
    private static final Formula Q_F =
            Formula.of("Q_f = max(0, 1 - abs(n_0))^C_1", Unit.NONE, Clause.draft("9.2.1(4) (9.2)"));
    private static final Formula AS_K_P = Formula.of("k_0 = k_p", Unit.NONE, K_P.clause());
    private static final Formula AS_K_N = Formula.of("k_0 = k_n", Unit.NONE, K_N.clause());
    private static final Formula WORSE_SIDE = Formula.of("k_0 = min(Q_f,left, Q_f,right)", Unit.NONE, Q_F.clause());
    private static final Formula CIRCULAR_FIXED = Formula.of("C_1", Unit.NONE, Guides.CIRCULAR);
    private static final Formula CIRCULAR_SINGLE = Formula.of("C_1 = 0.45 - 0.25 * β", Unit.NONE, Guides.CIRCULAR);
    private static final Formula BOX_TENSION = Formula.of("C_1 = 0.1", Unit.NONE, Guides.RECTANGULAR);
    private static final Formula BOX_SINGLE = Formula.of("C_1 = 0.6 - 0.5 * β", Unit.NONE, Guides.RECTANGULAR);
    private static final Formula BOX_K = Formula.of("C_1 = max(0.1, 0.5 - 0.5 * β)", Unit.NONE, Guides.RECTANGULAR);

    /** k_0, which is k_p, k_n or Q_f. The moments are positive where they stretch the brace's face. */
    public abstract double factor(
            Member chord, Forces left, Forces right, Action action, double beta, double gammaM5, Trace trace);

    private static double named(Formula formula, double factor, Trace trace) {
        return trace.step(formula, factor, factor);
    }

    private static double ratio(Member chord, double force, double moment, double gammaM5, Trace trace) {
        double modulus = chord.section().elasticModulus();
        return trace.step(
                RATIO,
                max(0, -force / chord.area() - moment / modulus) * gammaM5 / chord.fy(),
                force,
                chord.area(),
                moment,
                modulus,
                gammaM5,
                chord.fy());
    }

    private static double side(Member chord, Forces forces, Action action, double beta, Trace trace) {
        double modulus = chord.slenderness() <= chord.classLimit(2)
                ? chord.section().plasticModulus()
                : chord.section().elasticModulus();
        double n = trace.step(
                SIGNED_RATIO,
                (forces.n() / chord.area() + forces.inPlane() / modulus) / chord.fy(),
                forces.n(),
                chord.area(),
                forces.inPlane(),
                modulus,
                chord.fy());
        double exponent = exponent(chord.isCircular(), n < 0, action, beta, trace);
        return trace.step(Q_F, pow(max(0, 1 - abs(n)), exponent), n, exponent);
    }

    private static double exponent(boolean circular, boolean compressed, Action action, double beta, Trace trace) {
        if (circular) {
            return compressed && action != Action.K
                    ? trace.step(CIRCULAR_SINGLE, 0.45 - 0.25 * beta, beta)
                    : trace.step(CIRCULAR_FIXED, compressed ? 0.25 : 0.2);
        }
        if (!compressed) {
            return trace.step(BOX_TENSION, 0.1);
        }
        return action == Action.K
                ? trace.step(BOX_K, max(0.1, 0.5 - 0.5 * beta), beta)
                : trace.step(BOX_SINGLE, 0.6 - 0.5 * beta, beta);
    }
}
