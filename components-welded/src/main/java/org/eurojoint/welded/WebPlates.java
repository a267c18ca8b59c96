package org.eurojoint.welded;

import org.eurojoint.Keys;
import org.eurojoint.material.Steel;

/** Supplementary web plates; by default one, of the column's steel, with butt welds. */
public final class WebPlates extends Keys<WebPlates> {
    private WebPlates() {}

    /** The width runs across the column's web, the length along the column. */
    public static WebPlates of(double thickness, double width, double length) {
        return new WebPlates().set("thickness", thickness).set("width", width).set("length", length);
    }

    public WebPlates sides(int oneOrTwo) {
        return set("sides", oneOrTwo);
    }

    /** Fillet welds of this throat along the plates. */
    public WebPlates weld(double throat) {
        return set("weld", throat);
    }

    public WebPlates steel(String steel) {
        return set("steel", steel);
    }

    public WebPlates steel(Steel steel) {
        return set("steel", steel);
    }
}
