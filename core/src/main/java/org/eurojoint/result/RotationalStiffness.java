package org.eurojoint.result;

import org.eurojoint.text.Numbers;
import org.eurojoint.trace.Unit;

/** A moment per unit of rotation; infinite for a joint with no flexible component. */
public record RotationalStiffness(double kNmPerRad) {
    public double newtonMillimetresPerRadian() {
        return Unit.ROTATIONAL_STIFFNESS.toBase(kNmPerRad);
    }

    @Override
    public String toString() {
        return Numbers.withUnit(newtonMillimetresPerRadian(), Unit.ROTATIONAL_STIFFNESS);
    }
}
