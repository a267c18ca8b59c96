package org.eurojoint.welded.geometry;

import org.eurojoint.spi.SpringLayout;

/**
 * What a load case changes in the components' resistances.
 *
 * @param columnStress σ_com,Ed, positive in compression
 * @param highShear the beam's shear force where it exceeds half its resistance; else zero
 */
public record Conditions(double beta, double columnStress, double highShear) {
    /** A part of its own, like {@link HighShear}, so that a change in it reaches only the components that read it. */
    public record ColumnStress(double value) {}

    public record HighShear(double value) {}

    public SpringLayout applyTo(SpringLayout layout) {
        return layout.withBeta(beta).withParts(new ColumnStress(columnStress), new HighShear(highShear));
    }
}
