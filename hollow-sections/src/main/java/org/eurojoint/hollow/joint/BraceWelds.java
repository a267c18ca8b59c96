package org.eurojoint.hollow.joint;

import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import jakarta.inject.Inject;
import java.util.OptionalDouble;
import org.eurojoint.hollow.HollowJoint;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.material.Strength;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Findings;
import org.eurojoint.spi.LeastThroat;
import org.eurojoint.spi.Parameters;
import org.eurojoint.spi.WeldCorrelation;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Unit;

/** The fillet weld that is as strong as a brace's wall, EN 1993-1-8 7.3.1(4). */
record BraceWelds(WeldCorrelation correlation, LeastThroat leastThroat, Parameters parameters) {
    private static final Formula THROAT = Formula.of(
            "a = sqrt(2) * t * f_y / γ_M0 * β_w * γ_M2 / f_u", Unit.LENGTH, Clause.joints("7.3.1(4), 4.5.3.2"));
    private static final Criterion FULL_STRENGTH =
            new Criterion("Throat of a full-strength weld", Unit.LENGTH, THROAT.clause());
    private static final Criterion LEAST = new Criterion("Least throat", Unit.LENGTH, Clause.joints("4.5.2(2)"));

    @Inject
    BraceWelds {}

    void check(Brace brace, Member chord, OptionalDouble throat, Findings findings) {
        Member tube = brace.tube();
        Strength weaker = weakness(tube.strength()) >= weakness(chord.strength()) ? tube.strength() : chord.strength();
        double beta = correlation.of(weaker.grade());
        double needed = findings.trace()
                .section("Weld of ", tube.name())
                .step(
                        THROAT,
                        sqrt(2)
                                * tube.t()
                                * tube.fy()
                                / parameters.gammaM0()
                                * beta
                                * parameters.gammaM2()
                                / weaker.fu(),
                        tube.t(),
                        tube.fy(),
                        parameters.gammaM0(),
                        beta,
                        parameters.gammaM2(),
                        weaker.fu());
        findings.put(HollowJoint.fullStrengthThroat(brace.index() + 1).of(needed));
        if (throat.isPresent()) {
            findings.atLeast(FULL_STRENGTH, tube.name(), throat.getAsDouble(), needed);
            findings.atLeast(LEAST, tube.name(), throat.getAsDouble(), leastThroat.of(max(tube.t(), chord.t())));
        } else {
            findings.note(
                    "A brace without 'weld' is taken to have a butt weld, or a fillet of full strength, all round.");
        }
    }

    private double weakness(Strength steel) {
        return correlation.of(steel.grade()) / steel.fu();
    }
}
