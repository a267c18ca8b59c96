package org.eurojoint.common;

import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** The deflection that a span is allowed by the key {@code deflection_limit}. */
public final class DeflectionLimit {
    private static final Formula ALLOWED =
            Formula.of("δ_lim = L / n_lim", Unit.LENGTH, new Clause("joint file", "deflection_limit"));

    private DeflectionLimit() {}

    public static double of(double span, double divisor, Trace trace) {
        return trace.step(ALLOWED, span / divisor, span, divisor);
    }
}
