package org.eurojoint.hollow.rules;

import org.eurojoint.trace.Clause;

/** The limits of validity that the editions set differently. */
public enum LatticeScope {
    EN_2005(2.5, 35, 0.35),
    DRAFT(1.5, 40, 0.25);

    private static final Clause WALL = Clause.joints("7.1.1(5)");
    private static final Clause DRAFT_WALL = Clause.draft("9.1.1(5)");
    private static final Clause CIRCULAR = Clause.joints("Table 7.1");
    private static final Clause RECTANGULAR = Clause.joints("Table 7.8");

    public final double thinnestWall;

    /** The greatest b/t and h/t of an RHS. */
    public final double boxSlenderness;

    /** The least b_i/b_0 of an RHS gap joint. */
    public final double narrowestInGap;

    LatticeScope(double thinnestWall, double boxSlenderness, double narrowestInGap) {
        this.thinnestWall = thinnestWall;
        this.boxSlenderness = boxSlenderness;
        this.narrowestInGap = narrowestInGap;
    }

    public Clause wallClause() {
        return this == DRAFT ? DRAFT_WALL : WALL;
    }

    public Clause table(boolean circular) {
        if (this == DRAFT) {
            return circular ? Guides.CIRCULAR : Guides.RECTANGULAR;
        }
        return circular ? CIRCULAR : RECTANGULAR;
    }
}
