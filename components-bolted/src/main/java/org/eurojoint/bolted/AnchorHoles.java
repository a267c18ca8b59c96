package org.eurojoint.bolted;

import java.util.Locale;

/** How the anchors sit in their holes in a base plate, which decides whether they can take shear. */
public enum AnchorHoles {
    NORMAL,
    /** With mortar or resin, so that no clearance is left. */
    FILLED,
    /** Under washer plates without clearance, which are welded to the base plate. */
    WELDED_WASHERS,
    /** The anchors take no shear. */
    OVERSIZED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
