package org.eurojoint.bolted;

import org.eurojoint.Keys;
import org.eurojoint.material.Steel;

/** A rib on an end plate's extension; by default of the plate's steel, with full-strength welds. */
public final class ExtensionRib extends Keys<ExtensionRib> {
    private ExtensionRib() {}

    /** The length runs along the beam. */
    public static ExtensionRib of(double thickness, double length) {
        return new ExtensionRib().set("thickness", thickness).set("length", length);
    }

    public ExtensionRib steel(String steel) {
        return set("steel", steel);
    }

    public ExtensionRib steel(Steel steel) {
        return set("steel", steel);
    }

    public ExtensionRib weld(double throat) {
        return set("weld", throat);
    }
}
