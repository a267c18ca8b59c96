package org.eurojoint.hollow.rules;

import static java.lang.Math.min;

import org.eurojoint.material.Strength;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** The yield strength that counts where a wall cracks: in punching, and in a brace under tension. */
public enum Fracture {
    EN_2005,
    DRAFT;

    private static final Formula CAPPED =
            Formula.of("f_y,cap = min(f_y, 0.8 * f_u)", Unit.STRESS, Clause.draft("9.1.1(4)"));

    public boolean caps() {
        return this == DRAFT;
    }

    public double yieldStrength(Strength steel, Trace trace) {
        return caps() ? trace.step(CAPPED, min(steel.fy(), 0.8 * steel.fu()), steel.fy(), steel.fu()) : steel.fy();
    }
}
