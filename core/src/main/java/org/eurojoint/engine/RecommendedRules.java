package org.eurojoint.engine;

import org.eurojoint.result.Parameter;
import org.eurojoint.result.Source;
import org.eurojoint.spi.Bindings;
import org.eurojoint.spi.DuctilePlates;
import org.eurojoint.spi.Edition;
import org.eurojoint.spi.LeastThroat;
import org.eurojoint.spi.RuleProvider;
import org.eurojoint.spi.SteelStrengths;
import org.eurojoint.spi.WeldCorrelation;
import org.eurojoint.trace.Clause;

/** The recommended parameters, and the rules that the core itself declares. */
final class RecommendedRules implements RuleProvider {
    @Override
    public void bind(Edition edition, Bindings bindings) {
        recommend(bindings, Parameter.GAMMA_M0, 1.0);
        recommend(bindings, Parameter.GAMMA_M1, 1.0);
        recommend(bindings, Parameter.GAMMA_M2_NET, 1.25);
        recommend(bindings, Parameter.GAMMA_M2, 1.25);
        recommend(bindings, Parameter.GAMMA_M3, 1.25);
        recommend(bindings, Parameter.GAMMA_M3_SER, 1.1);
        recommend(bindings, Parameter.GAMMA_M5, 1.0);
        recommend(bindings, Parameter.C_F_460, 0.9);
        recommend(bindings, Parameter.C_F_550, 0.86);
        recommend(bindings, Parameter.C_F_700, 0.8);
        recommend(bindings, Parameter.GAMMA_C, 1.5);
        recommend(bindings, Parameter.GAMMA_S, 1.15);
        recommend(bindings, Parameter.GAMMA_V, 1.25);
        recommend(bindings, Parameter.GAMMA_V_C, 1.25);
        recommend(bindings, Parameter.ALPHA_CC, 1.0);
        recommend(bindings, Parameter.GAMMA_MC, 1.5);
        bindings.rule(
                SteelStrengths.class,
                SteelStrengths.recommended(),
                "f_y and f_u in two steps of thickness",
                from(Clause.members("Table 3.1")));
        bindings.rule(
                WeldCorrelation.class,
                WeldCorrelation.RECOMMENDED,
                "β_w from 0.8 to 1.0",
                from(Clause.joints("Table 4.1")));
        bindings.rule(
                LeastThroat.class, thickerPart -> 3, "A throat of at least 3 mm", from(Clause.joints("4.5.2(2)")));
        bindings.rule(
                DuctilePlates.class,
                (diameter, fub, fy) -> 0,
                "The triangular limit holds for any plate",
                from(Clause.joints("6.2.7.2(9)")));
        if (edition == Edition.EN_2005) {
            recommend(bindings, Parameter.BASE_FRICTION, 0.2);
            bindings.rule(StrongSteel.class, StrongSteel.EN_2005, "Steel up to S460", from(Clause.joints("1.1(1)")));
        } else {
            bindings.set(Parameter.BASE_FRICTION, 0.3, from(Clause.draft("D.3.4(2)")));
            bindings.rule(
                    StrongSteel.class,
                    StrongSteel.DRAFT,
                    "Steel up to S700, with elastic row forces above S460",
                    from(Clause.draft("1.1(1), 8.1")));
        }
    }

    private static void recommend(Bindings bindings, Parameter parameter, double value) {
        bindings.set(parameter, value, from(parameter.clause()));
    }

    private static Source from(Clause clause) {
        return Source.secondHand(clause.toString());
    }
}
