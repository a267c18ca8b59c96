package org.eurojoint.composite.beam;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/**
 * The section in steel units, without the concrete in tension.
 *
 * @param axis the neutral axis, from the top of the slab
 */
record ElasticSection(CompositeSection section, double ratio, double axis, double inertia) {
    private static final Clause ELASTIC = Clause.composite("6.2.1.5");
    private static final Formula AXIS =
            Formula.of("z_el = (b_eff / n * x^2 / 2 + A_a * z_a) / (b_eff / n * x + A_a)", Unit.LENGTH, ELASTIC);
    private static final Formula INERTIA = Formula.of(
            "I = I_a + A_a * (z_a - z_el)^2 + b_eff / n * x * (x^2 / 12 + (z_el - x / 2)^2)",
            Unit.SECOND_MOMENT,
            ELASTIC);
    private static final Formula FIRST_MOMENT =
            Formula.of("S = b_eff / n * x * (z_el - x / 2)", Unit.SECTION_MODULUS, ELASTIC);
    private static final Clause LIMIT = Clause.composite("6.2.1.4(6) (6.4)");
    private static final Formula BY_STEEL =
            Formula.of("M_c = max(0, f_yd - M_a,Ed * y_a / I_a) * I / y", Unit.MOMENT, LIMIT);
    private static final Formula BY_CONCRETE = Formula.of("M_c = f_cd * n * I / z_el", Unit.MOMENT, LIMIT);
    private static final Formula MOMENT = Formula.of("M_el,Rd = M_a,Ed + M_c", Unit.MOMENT, LIMIT);
    private static final Formula FORCE =
            Formula.of("N_c,el = M_c / I * b_eff / n * x * (z_el - x / 2)", Unit.FORCE, LIMIT);

    /** M_el,Rd, and the force in the slab that goes with it. */
    record Limit(double moment, double force) {}

    static ElasticSection of(CompositeSection section, double ratio, Trace trace) {
        double area = section.steel().area();
        double centroid = section.slab().depth() + section.steel().centroid();
        double width = section.width() / ratio;
        double x = min(section.slab().solidDepth(), area / width * (sqrt(1 + 2 * width * centroid / area) - 1));
        double axis = trace.step(
                AXIS,
                (width * x * x / 2 + area * centroid) / (width * x + area),
                section.width(),
                ratio,
                x,
                area,
                centroid);
        double own = section.steel().secondMoment();
        double inertia = own + area * pow(centroid - axis, 2) + width * x * (x * x / 12 + pow(axis - x / 2, 2));
        return new ElasticSection(
                section,
                ratio,
                axis,
                trace.step(INERTIA, inertia, own, area, centroid, axis, section.width(), ratio, x));
    }

    /** With the moment {@code locked} already on the steel. */
    Limit limit(double locked, Trace trace) {
        double centroid = section.steel().centroid();
        double added = min(
                bySteel(locked, section.shape().h() - centroid, section.depth() - axis, trace.section("Bottom flange")),
                trace.section("Concrete")
                        .step(
                                BY_CONCRETE,
                                section.fcd() * ratio * inertia / axis,
                                section.fcd(),
                                ratio,
                                inertia,
                                axis));
        if (axis > section.slab().depth()) {
            added = min(added, bySteel(locked, centroid, axis - section.slab().depth(), trace.section("Top flange")));
        }
        double x = min(axis, section.slab().solidDepth());
        return new Limit(
                trace.step(MOMENT, locked + added, locked, added),
                trace.step(
                        FORCE,
                        added / inertia * section.width() / ratio * x * (axis - x / 2),
                        added,
                        inertia,
                        section.width(),
                        ratio,
                        x,
                        axis));
    }

    /** Where the steel's stress is zero, below its top face, under {@code locked} and then {@code added}. */
    double zeroStress(double locked, double added) {
        double onSteel = locked / section.steel().secondMoment();
        double onBoth = added / inertia;
        return onSteel + onBoth == 0
                ? section.steel().centroid()
                : (onSteel * section.steel().centroid()
                                + onBoth * (axis - section.slab().depth()))
                        / (onSteel + onBoth);
    }

    /** S, of the slab's compressed part about the neutral axis. */
    double firstMoment(Trace trace) {
        double x = min(axis, section.slab().solidDepth());
        return trace.step(FIRST_MOMENT, section.width() / ratio * x * (axis - x / 2), section.width(), ratio, x, axis);
    }

    private double bySteel(double locked, double fromOwnAxis, double fromAxis, Trace trace) {
        double own = section.steel().secondMoment();
        return trace.step(
                BY_STEEL,
                max(0, section.fyd() - locked * fromOwnAxis / own) * inertia / fromAxis,
                section.fyd(),
                locked,
                fromOwnAxis,
                own,
                inertia,
                fromAxis);
    }
}
