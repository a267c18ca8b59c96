package org.eurojoint.composite.beam;

import static java.lang.Math.max;
import static java.lang.Math.pow;

import org.eurojoint.common.DeflectionLimit;
import org.eurojoint.composite.CompositeBeam;
import org.eurojoint.composite.input.CompositeBeamInput;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** The elastic deflection at midspan under uniform loads, EN 1994-1-1 7.3.1. */
final class Deflection {
    /** For normal concrete in dry air, Annex C. */
    private static final double SHRINKAGE_STRAIN = 325e-6;

    private static final Clause CLAUSE = Clause.composite("7.3.1");
    private static final Formula NOMINAL = Formula.of("n = 2 * E_a / E_cm", Unit.NONE, Clause.composite("5.4.2.2(11)"));
    private static final Formula CREEPING =
            Formula.of("n = E_a / E_cm * (1 + ψ_L * φ_t)", Unit.NONE, Clause.composite("5.4.2.2(2) (5.6)"));
    private static final Formula SAG = Formula.of("δ = 5 * q * L^4 / (384 * E_a * I)", Unit.LENGTH, CLAUSE);
    private static final Formula SLIPPED = Formula.of(
            "δ_slip = δ * (1 + c * (1 - η) * (I / I_a - 1))", Unit.LENGTH, new Clause("ENV 1994-1-1", "5.2.2(6)"));
    private static final Formula SHRUNK = Formula.of(
            "δ = ε_cs * b_eff * h_c / n * (z_el - h_c / 2) * L^2 / (8 * I)", Unit.LENGTH, Clause.composite("7.3.1(8)"));
    private static final Formula TOTAL =
            Formula.of("δ_max = max(0, δ_weight + δ_permanent + δ_variable + δ_shrinkage - w_c)", Unit.LENGTH, CLAUSE);
    private static final Criterion LIMIT = new Criterion("Deflection", Unit.LENGTH, CLAUSE);

    private final CompositeBeamInput input;
    private final CompositeSection section;
    private final double degree;
    private final double lastingInertia;
    private final double shortTermInertia;
    private final double shrinkage;
    private final double allowed;

    /** Works out what does not depend on the loads. {@code lasting} is the section under lasting ones. */
    Deflection(CompositeBeamInput input, ElasticSection lasting, double degree, Trace parent) {
        this.input = input;
        this.degree = degree;
        section = lasting.section();
        lastingInertia = lasting.inertia();
        Trace trace = parent.section("Deflection");
        shortTermInertia = elastic(0, parent.section("Elastic section under variable loads"))
                .inertia();
        shrinkage = input.span() > 20 * section.depth() ? shrinkage(trace.section("Shrinkage")) : 0;
        allowed = DeflectionLimit.of(input.span(), input.deflectionLimit(), trace);
    }

    /** {@code multiplier} is ψ_L: 1.1 for lasting loads, 0.55 for shrinkage and 0 for short ones. */
    static double modularRatio(CompositeBeamInput.Slab slab, double multiplier, Trace trace) {
        double ecm = slab.topping().concrete().ecm();
        if (slab.creep().isEmpty()) {
            return trace.step(NOMINAL, 2 * Steel.E / ecm, Steel.E, ecm);
        }
        double creep = slab.creep().getAsDouble();
        return trace.step(CREEPING, Steel.E / ecm * (1 + multiplier * creep), Steel.E, ecm, multiplier, creep);
    }

    void check(CompositeBeamInput.Service loads, Findings findings) {
        Trace trace = findings.trace().section("Deflection");
        double weight = input.construction().isPresent()
                ? sag(loads.weight(), section.steel().secondMoment(), trace.section("Weight"))
                : composite(loads.weight(), lastingInertia, trace.section("Weight"));
        double permanent = composite(loads.permanent(), lastingInertia, trace.section("Permanent"));
        double variable = composite(loads.variable(), shortTermInertia, trace.section("Variable"));
        double total = trace.step(
                TOTAL,
                max(0, weight + permanent + variable + shrinkage - input.precamber()),
                weight,
                permanent,
                variable,
                shrinkage,
                input.precamber());
        findings.put(CompositeBeam.DEFLECTION.of(total));
        findings.put(CompositeBeam.VARIABLE_DEFLECTION.of(variable));
        findings.resistance(LIMIT, "", total, allowed);
    }

    private double sag(double load, double inertia, Trace trace) {
        return trace.step(
                SAG, 5 * load * pow(input.span(), 4) / (384 * Steel.E * inertia), load, input.span(), Steel.E, inertia);
    }

    /** Slip counts where 7.3.1(4) does not let it be ignored. */
    private double composite(double load, double inertia, Trace trace) {
        double sag = sag(load, inertia, trace);
        boolean tallRibs = section.slab().hasRibsAcross()
                && section.slab().depth() - section.slab().solidDepth() > 80;
        if (degree >= 0.5 && !tallRibs) {
            return sag;
        }
        double factor = input.construction().isPresent() ? 0.3 : 0.5;
        double own = section.steel().secondMoment();
        return trace.step(
                SLIPPED, sag * (1 + factor * (1 - degree) * (inertia / own - 1)), sag, factor, degree, inertia, own);
    }

    private ElasticSection elastic(double multiplier, Trace trace) {
        return ElasticSection.of(section, modularRatio(input.slab(), multiplier, trace), trace);
    }

    private double shrinkage(Trace trace) {
        ElasticSection elastic = elastic(0.55, trace);
        double solid = section.slab().solidDepth();
        return max(
                0,
                trace.step(
                        SHRUNK,
                        SHRINKAGE_STRAIN
                                * section.width()
                                * solid
                                / elastic.ratio()
                                * (elastic.axis() - solid / 2)
                                * pow(input.span(), 2)
                                / (8 * elastic.inertia()),
                        SHRINKAGE_STRAIN,
                        section.width(),
                        solid,
                        elastic.ratio(),
                        elastic.axis(),
                        input.span(),
                        elastic.inertia()));
    }
}
