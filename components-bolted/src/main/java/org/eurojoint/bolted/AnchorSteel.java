package org.eurojoint.bolted;

/** The rule for the resistance of an anchor's steel in tension. */
public enum AnchorSteel {
    /** As a bolt, by Table 3.4. */
    EN_1993_1_8,
    /** With γ_Ms = 1.2 f_u/f_y, at least 1.4. */
    EN_1992_4;

    @Override
    public String toString() {
        return name().replaceFirst("_", " ").replace('_', '-');
    }
}
