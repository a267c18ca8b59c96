package org.eurojoint.composite.beam;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.eurojoint.composite.input.CompositeBeamInput;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** Studs that cannot share their load by slip must each carry the elastic shear flow, EN 1994-1-1 6.6.1.3(5) and 6.6.2.1. */
final class ElasticFlow {
    private static final Clause CLAUSE = Clause.composite("6.6.1.3(5)");
    private static final Formula COMPOSITE_SHEAR = Formula.of("V_c = max(0, V_Ed - V_a)", Unit.FORCE, CLAUSE);
    private static final Formula ON_STUD = Formula.of("P_Ed = V_c * S / I * s / n_r", Unit.FORCE, CLAUSE);
    private static final Criterion STUD = new Criterion("Stud under the elastic shear flow", Unit.FORCE, CLAUSE);

    private final CompositeBeamInput input;
    private final double spacing;
    private final double resistance;
    private final double firstMoment;
    private final double inertia;

    /** The slab is stiffest under a short load, and then mostly draws the greater flow; the worse of both counts. */
    ElasticFlow(CompositeBeamInput input, ElasticSection lasting, double spacing, double resistance, Trace shared) {
        this.input = input;
        this.spacing = spacing;
        this.resistance = resistance;
        Trace trace = shared.section("Elastic shear flow");
        ElasticSection brief =
                ElasticSection.of(lasting.section(), Deflection.modularRatio(input.slab(), 0, trace), trace);
        ElasticSection worse =
                brief.firstMoment(Trace.off()) / brief.inertia() >= lasting.firstMoment(Trace.off()) / lasting.inertia()
                        ? brief
                        : lasting;
        firstMoment = worse.firstMoment(trace);
        inertia = worse.inertia();
    }

    /** Returns the utilisation. */
    double check(double shear, Findings findings) {
        Trace trace = findings.trace().section("Elastic shear flow");
        // A generous V for the construction stage must not relieve the studs, so it counts up to that of a uniform
        // load.
        double onSteel = input.construction()
                .map(stage -> min(stage.v() / stage.m(), 4 / input.span()) * input.lockedMoment())
                .orElse(0.0);
        double composite = trace.step(COMPOSITE_SHEAR, max(0, shear - onSteel), shear, onSteel);
        int abreast = input.studs().stud().perRib();
        double force = trace.step(
                ON_STUD,
                composite * firstMoment / inertia * spacing / abreast,
                composite,
                firstMoment,
                inertia,
                spacing,
                abreast);
        findings.resistance(STUD, "", force, resistance);
        return force / resistance;
    }
}
