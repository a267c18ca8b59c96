package org.eurojoint.hollow.joint;

import org.eurojoint.result.Parameter;
import org.eurojoint.spi.Parameters;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** The rules and factors that one joint is checked with. */
record Basis(LatticeRules rules, double materialFactor, double gammaM5) {
    private static final Clause FACTORS = Clause.joints("7.1.1(4), Table 2.1");
    private static final Formula ORDINARY = Formula.of("C_f = 1", Unit.NONE, FACTORS);
    private static final Formula FORCE = Formula.of("N_Rd = C_f * N_Rk / γ_M5", Unit.FORCE, FACTORS);
    private static final Formula MOMENT = Formula.of("M_Rd = C_f * M_Rk / γ_M5", Unit.MOMENT, FACTORS);

    static Basis of(LatticeRules rules, double highestYield, Trace trace) {
        Parameters parameters = rules.parameters();
        return new Basis(rules, materialFactor(highestYield, parameters, trace), parameters.value(Parameter.GAMMA_M5));
    }

    private static double materialFactor(double fy, Parameters parameters, Trace trace) {
        if (fy <= 355) {
            return trace.step(ORDINARY, 1);
        }
        Parameter factor = fy <= 460 ? Parameter.C_F_460 : fy <= 550 ? Parameter.C_F_550 : Parameter.C_F_700;
        double value = parameters.value(factor);
        return trace.step(Formula.of("C_f = " + factor.symbol(), Unit.NONE, factor.clause()), value, value);
    }

    double force(double characteristic, Trace trace) {
        return trace.step(FORCE, materialFactor * characteristic / gammaM5, materialFactor, characteristic, gammaM5);
    }

    double moment(double characteristic, Trace trace) {
        return trace.step(MOMENT, materialFactor * characteristic / gammaM5, materialFactor, characteristic, gammaM5);
    }
}
