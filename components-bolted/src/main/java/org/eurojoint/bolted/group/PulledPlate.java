package org.eurojoint.bolted.group;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

import java.util.OptionalDouble;
import org.eurojoint.bolted.bolt.Ply;
import org.eurojoint.common.Once;
import org.eurojoint.result.Assumption;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Findings;
import org.eurojoint.text.Numbers;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/**
 * A plate that a group's bolts pull out of its plane. How far from the bolts it is held is not known, so neither is its prying.
 * These are the bounds that hold for any such distance, from the yield-line patterns of EN 1993-1-8 Table 6.4.
 */
public final class PulledPlate {
    private static final Criterion PRYING = new Criterion("Prying", Unit.FORCE, Clause.joints("3.11"));
    private static final Criterion CONE =
            new Criterion("Plate in bending around a bolt", Unit.FORCE, Clause.joints("Table 6.4"));
    private static final Formula CIRCULAR = Formula.of(
            "F_cp,Rd = π * t^2 * f_y / γ_M0", Unit.FORCE, Clause.joints("Table 6.2, mode 1 with l_eff = 2 π m"));
    private static final Formula THICK = Formula.of(
            "t_thick = sqrt(F_t,Rd * γ_M0 / f_y)", Unit.LENGTH, Clause.joints("Table 6.2, mode 1–2 with l_eff = 4 m"));
    private static final Assumption NO_PRYING = Assumption.of(
                    "bolts.prying_factor", "The plates are stiff enough not to pry.")
            .withAdverse(1.4);

    private final Ply ply;
    private final Once circular;
    private final Once thick;

    /** {@code boltResistance} is F_t,Rd. */
    public PulledPlate(Ply ply, double boltResistance, double gammaM0, Trace shared) {
        this.ply = ply;
        double t = ply.thickness();
        double fy = ply.steel().fy();
        circular = new Once(() -> shared.step(CIRCULAR, PI * t * t * fy / gammaM0, t, fy, gammaM0));
        thick = new Once(() -> shared.step(THICK, sqrt(boltResistance * gammaM0 / fy), boltResistance, gammaM0, fy));
    }

    /** {@code pull} is the highest tension of a bolt, with any {@code pryingFactor} in it. */
    public void check(double pull, OptionalDouble pryingFactor, Findings findings) {
        findings.resistance(CONE, ply.name(), pull / pryingFactor.orElse(1), circular.get());
        if (pryingFactor.isPresent()) {
            return;
        }
        if (ply.thickness() >= thick.get()) {
            findings.assume(NO_PRYING);
        } else if (!findings.neglectsForce("tension of a bolt through a thin plate", pull)) {
            findings.notMade(
                    PRYING,
                    ply.name() + " is under " + Numbers.mm(thick.get())
                            + " thick, and may pry; give bolts.prying_factor, or use a t-stub");
        }
    }
}
