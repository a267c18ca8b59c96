package org.eurojoint.result;

import org.eurojoint.text.Numbers;
import org.eurojoint.trace.Unit;

/** A bending moment. */
public record Moment(double kNm) {
    public static Moment kNm(double kilonewtonMetres) {
        return new Moment(kilonewtonMetres);
    }

    public double newtonMillimetres() {
        return Unit.MOMENT.toBase(kNm);
    }

    @Override
    public String toString() {
        return Numbers.withUnit(newtonMillimetres(), Unit.MOMENT);
    }
}
