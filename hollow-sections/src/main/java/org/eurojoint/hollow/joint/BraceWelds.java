package org.eurojoint.hollow.joint;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import jakarta.inject.Inject;
import java.util.Optional;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.material.Strength;
import org.eurojoint.result.Assumption;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Findings;
import org.eurojoint.spi.LeastThroat;
import org.eurojoint.spi.Parameters;
import org.eurojoint.spi.WeldCorrelation;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** The fillet weld that is as strong as a brace's wall, EN 1993-1-8 7.3.1(4), and any that is weaker. */
public record BraceWelds(WeldCorrelation correlation, LeastThroat leastThroat, Parameters parameters) {
    private static final Formula THROAT = Formula.of(
            "a = sqrt(2) * t * f_y / γ_M0 * β_w * γ_M2 / f_u", Unit.LENGTH, Clause.joints("7.3.1(4), 4.5.3.2"));
    private static final Formula STRENGTH =
            Formula.of("F_w,Rd = a * f_u / (sqrt(3) * β_w * γ_M2)", Unit.LINE_LOAD, Clause.joints("4.5.3.3"));
    private static final Criterion FULL_STRENGTH =
            new Criterion("Throat of a full-strength weld", Unit.LENGTH, THROAT.clause());
    private static final Criterion LEAST = new Criterion("Least throat", Unit.LENGTH, Clause.joints("4.5.2(2)"));

    @Inject
    public BraceWelds {}

    /** That a weld which the file leaves out has full strength. */
    public Assumption assumed(String key, Member brace, Member chord) {
        return Assumption.of(key, "The brace has a butt weld, or a fillet of full strength, all round.")
                .withAdverse(ceil(least(brace, chord)));
    }

    double fullStrengthThroat(Member brace, Member chord, Trace trace) {
        Strength weaker = weaker(brace, chord);
        double beta = correlation.of(weaker.grade());
        return trace.section("Weld of ", brace.name())
                .step(
                        THROAT,
                        sqrt(2)
                                * brace.t()
                                * brace.fy()
                                / parameters.gammaM0()
                                * beta
                                * parameters.gammaM2()
                                / weaker.fu(),
                        brace.t(),
                        brace.fy(),
                        parameters.gammaM0(),
                        beta,
                        parameters.gammaM2(),
                        weaker.fu());
    }

    /** Returns the weld if it is below full strength, since each load case must then check it. */
    Optional<PartialWeld> check(UnloadedJoint joint, Brace brace, double throat, Findings findings) {
        Member tube = brace.tube();
        findings.atLeast(LEAST, tube.name(), throat, least(tube, joint.chord()));
        double full = fullStrengthThroat(tube, joint.chord(), Trace.off());
        if (throat >= full) {
            findings.atLeast(FULL_STRENGTH, tube.name(), throat, full);
            return Optional.empty();
        }
        Trace trace = findings.trace().section("Weld of ", tube.name());
        Strength weaker = weaker(tube, joint.chord());
        double beta = correlation.of(weaker.grade());
        double strength = trace.step(
                STRENGTH,
                throat * weaker.fu() / (sqrt(3) * beta * parameters.gammaM2()),
                throat,
                weaker.fu(),
                beta,
                parameters.gammaM2());
        return Optional.of(PartialWeld.of(joint, brace, strength, trace));
    }

    private double least(Member brace, Member chord) {
        return leastThroat.of(max(brace.t(), chord.t()));
    }

    private Strength weaker(Member brace, Member chord) {
        return weakness(brace.strength()) >= weakness(chord.strength()) ? brace.strength() : chord.strength();
    }

    private double weakness(Strength steel) {
        return correlation.of(steel.grade()) / steel.fu();
    }
}
