package org.eurojoint.material;

/** How a hollow section was made. It sets the corner radii, f_u and the buckling curve. */
public enum Finish {
    /** Hot-finished, EN 10210. */
    HOT,
    /** Cold-formed, EN 10219. */
    COLD;

    /** The spelling in a joint file. */
    @Override
    public String toString() {
        return this == HOT ? "hot" : "cold";
    }
}
