package org.eurojoint.welded;

import java.util.Locale;

/** How a moment joint takes an axial force together with its moment. */
public enum Interaction {
    /** The rows and the compression zones balance both. */
    EQUILIBRIUM,
    /** The straight line of EN 1993-1-8 (6.24), however small the axial force. */
    LINEAR;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
