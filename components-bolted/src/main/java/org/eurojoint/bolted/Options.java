package org.eurojoint.bolted;

import org.eurojoint.Keys;

/** The choices that EN 1993-1-8 leaves for bolted moment joints. */
public final class Options extends Keys<Options> {
    private Options() {}

    public static Options defaults() {
        return new Options();
    }

    /** A value read from Figure 6.11, for the end plate's row under the top flange. */
    public Options alpha(double alpha) {
        return set("alpha", alpha);
    }

    /** Method 1, the default, or 2 for a T-stub's mode 1. */
    public Options tStubMethod(int method) {
        return set("t_stub_method", method);
    }

    /** d_w for method 2; by default the width across the points. */
    public Options bearingWidth(double mm) {
        return set("d_w", mm);
    }

    public Options prying(Prying prying) {
        return set("prying", prying.toString());
    }
}
