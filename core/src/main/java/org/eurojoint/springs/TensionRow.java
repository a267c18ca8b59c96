package org.eurojoint.springs;

import static java.lang.Math.min;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.eurojoint.spi.Spring;
import org.jspecify.annotations.Nullable;

/**
 * A row of the spring model: one of the layout's, or one that a component brought.
 *
 * @param index its place in the results; the layout's rows come first
 * @param own the spring of a row that a component brought
 */
record TensionRow(
        int index, String label, double leverArm, @Nullable Placed own) {
    /** Whether the spring carries this row's force, alone or with others. */
    @SuppressWarnings("ReferenceEquality") // an own row belongs to that one spring
    boolean loads(Placed spring) {
        return (spring.firstRow() <= index && index <= spring.lastRow()) || spring == own;
    }

    /** Whether the spring carries this row's force and no other. */
    @SuppressWarnings("ReferenceEquality") // as above
    boolean loadsAlone(Placed spring) {
        return (spring.firstRow() == index && spring.lastRow() == index) || spring == own;
    }

    /** The least that this row's own springs give of a property. */
    double least(List<Placed> springs, ToDoubleFunction<Spring> property) {
        double least = Double.POSITIVE_INFINITY;
        for (Placed placed : springs) {
            if (loadsAlone(placed)) {
                least = min(least, property.applyAsDouble(placed.spring()));
            }
        }
        return least;
    }

    String name() {
        return own == null ? Place.rowName(label) : label;
    }
}
