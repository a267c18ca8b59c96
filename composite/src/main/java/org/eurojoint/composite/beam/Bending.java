package org.eurojoint.composite.beam;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.eurojoint.composite.Method;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** A section's resistance to a sagging moment, for any force in its slab. */
final class Bending {
    private static final Formula FULL =
            Formula.of("M_pl,Rd = max(M_pl,a,Rd, β * M)", Unit.MOMENT, Clause.composite("6.2.1.2"));
    private static final Formula BLOCKS =
            Formula.of("M_Rd = max(M_pl,a,Rd, β * M)", Unit.MOMENT, Clause.composite("6.2.1.3(3)"));
    private static final Formula LINEAR = Formula.of(
            "M_Rd = M_pl,a,Rd + (M_pl,Rd - M_pl,a,Rd) * N_c / N_c,f",
            Unit.MOMENT,
            Clause.composite("6.2.1.3(5) (6.1)"));
    private static final Formula FIRST_LINE = Formula.of(
            "M_Rd = min(M_pl,Rd, M_a,Ed + (M_el,Rd - M_a,Ed) * N_c / N_c,el)",
            Unit.MOMENT,
            Clause.composite("6.2.1.4(6) (6.2)"));
    private static final Formula SECOND_LINE = Formula.of(
            "M_Rd = min(M_pl,Rd, M_el,Rd + (M_pl,Rd - M_el,Rd) * (N_c - N_c,el) / (N_c,f - N_c,el))",
            Unit.MOMENT,
            Clause.composite("6.2.1.4(6) (6.3)"));

    final StressBlocks blocks;
    final double fullForce;
    final double steelAlone;
    final StressBlocks.State full;
    final double plastic;
    private final double reduction;
    private final double locked;
    private final ElasticSection.Limit elastic;

    Bending(CompositeSection section, double locked, ElasticSection.Limit elastic, Findings findings) {
        this.locked = locked;
        this.elastic = elastic;
        blocks = new StressBlocks(section);
        steelAlone = blocks.at(0, findings.trace().section("Steel alone")).moment();
        Findings here = findings.section("Full connection");
        fullForce = blocks.fullForce(here.trace());
        full = blocks.at(fullForce, here.trace());
        reduction = blocks.reduction(full, here);
        plastic = here.trace()
                .step(FULL, max(steelAlone, reduction * full.moment()), steelAlone, reduction, full.moment());
    }

    /** {@code studs} is the resistance of all the studs together. */
    double moment(Method method, double studs, Trace parent) {
        double force = min(studs, fullForce);
        Trace trace = parent.section("M_Rd, ", method);
        return switch (method) {
            case STRESS_BLOCK -> {
                double moment = blocks.at(force, trace).moment();
                yield trace.step(BLOCKS, max(steelAlone, reduction * moment), steelAlone, reduction, moment);
            }
            case LINEAR ->
                trace.step(
                        LINEAR,
                        steelAlone + (plastic - steelAlone) * force / fullForce,
                        steelAlone,
                        plastic,
                        force,
                        fullForce);
            case TWO_LINES -> twoLines(force, trace);
            case NON_LINEAR -> new StrainCompatibility(blocks.section(), locked).moment(force, trace);
        };
    }

    private double twoLines(double force, Trace trace) {
        double moment = elastic.moment();
        double kink = elastic.force();
        return force < kink || kink >= fullForce
                ? trace.step(
                        FIRST_LINE,
                        min(plastic, locked + (moment - locked) * force / kink),
                        plastic,
                        locked,
                        moment,
                        force,
                        kink)
                : trace.step(
                        SECOND_LINE,
                        min(plastic, moment + (plastic - moment) * (force - kink) / (fullForce - kink)),
                        plastic,
                        moment,
                        force,
                        kink,
                        fullForce);
    }
}
