package org.eurojoint.common;

import java.util.function.DoubleSupplier;

/** A number that the load cases share. It is worked out, and so traced, when the first of them needs it. Not thread-safe. */
public final class Once {
    private final DoubleSupplier working;
    private double value = Double.NaN;

    public Once(DoubleSupplier working) {
        this.working = working;
    }

    public double get() {
        if (Double.isNaN(value)) {
            value = working.getAsDouble();
        }
        return value;
    }
}
