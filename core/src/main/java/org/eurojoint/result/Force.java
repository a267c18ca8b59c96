package org.eurojoint.result;

import org.eurojoint.text.Numbers;
import org.eurojoint.trace.Unit;

/** A force. */
public record Force(double kN) {
    public static Force kN(double kilonewtons) {
        return new Force(kilonewtons);
    }

    public double newtons() {
        return Unit.FORCE.toBase(kN);
    }

    @Override
    public String toString() {
        return Numbers.withUnit(newtons(), Unit.FORCE);
    }
}
