package org.eurojoint.result;

import org.eurojoint.trace.Clause;

/**
 * A nationally determined parameter.
 *
 * @param key its name under {@code factors:} in a joint file
 * @param symbol its name in formulas
 * @param least with {@code greatest}, the range outside which a value is refused as a slip
 */
public record Parameter(String key, String symbol, Clause clause, double least, double greatest) {
    /** Partial factor for cross-sections. */
    public static final Parameter GAMMA_M0 = partial("gamma_M0", "γ_M0", Clause.members("6.1(1)"));

    /** Partial factor for instability. */
    public static final Parameter GAMMA_M1 = partial("gamma_M1", "γ_M1", Clause.members("6.1(1)"));

    /** Partial factor for the fracture of net sections. */
    public static final Parameter GAMMA_M2_NET = partial("gamma_M2_net", "γ_M2,net", Clause.members("6.1(1)"));

    /** Partial factor for bolts, welds and plates in bearing. */
    public static final Parameter GAMMA_M2 = partial("gamma_M2", "γ_M2", Clause.joints("Table 2.1"));

    /** Partial factor for slip at the ultimate limit state. */
    public static final Parameter GAMMA_M3 = partial("gamma_M3", "γ_M3", Clause.joints("Table 2.1"));

    /** Partial factor for slip in service. */
    public static final Parameter GAMMA_M3_SER = partial("gamma_M3_ser", "γ_M3,ser", Clause.joints("Table 2.1"));

    /** Partial factor for the joints of hollow-section lattice girders. */
    public static final Parameter GAMMA_M5 = partial("gamma_M5", "γ_M5", Clause.joints("Table 2.1"));

    /** The factor on a lattice joint's resistance for f_y above 355 and up to 460 N/mm². */
    public static final Parameter C_F_460 = fraction("C_f_460", "C_f,460", Clause.joints("7.1.1(4)"));

    /** The same up to 550 N/mm². */
    public static final Parameter C_F_550 = fraction("C_f_550", "C_f,550", Clause.draft("Table 9.1"));

    /** The same up to 700 N/mm². */
    public static final Parameter C_F_700 = fraction("C_f_700", "C_f,700", Clause.draft("Table 9.1"));

    /** Partial factor for concrete. */
    public static final Parameter GAMMA_C = partial("gamma_C", "γ_C", new Clause("EN 1992-1-1", "2.4.2.4(1)"));

    /** Partial factor for reinforcement. */
    public static final Parameter GAMMA_S = partial("gamma_S", "γ_S", new Clause("EN 1992-1-1", "2.4.2.4(1)"));

    /** Partial factor for the shank of a headed stud. */
    public static final Parameter GAMMA_V = partial("gamma_V", "γ_V", Clause.composite("6.6.3.1(1)"));

    /** Partial factor for the concrete around a headed stud. */
    public static final Parameter GAMMA_V_C = partial("gamma_V_c", "γ_V,c", Clause.composite("6.6.3.1(1)"));

    /** The share of concrete's compressive strength that lasts. */
    public static final Parameter ALPHA_CC = fraction("alpha_cc", "α_cc", new Clause("EN 1992-1-1", "3.1.6(1)"));

    /** Partial factor for concrete around cast-in anchors. */
    public static final Parameter GAMMA_MC = partial("gamma_Mc", "γ_Mc", new Clause("EN 1992-4", "Table 4.1"));

    /** The coefficient of friction between a base plate and sand-cement grout. */
    public static final Parameter BASE_FRICTION = fraction("C_f_d", "C_f,d", Clause.joints("6.2.2(6)"));

    /** A parameter that may be anything from 0.001 to 100. */
    public Parameter(String key, String symbol, Clause clause) {
        this(key, symbol, clause, 0.001, 100);
    }

    private static Parameter partial(String key, String symbol, Clause clause) {
        return new Parameter(key, symbol, clause, 0.5, 100);
    }

    private static Parameter fraction(String key, String symbol, Clause clause) {
        return new Parameter(key, symbol, clause, 0.001, 1);
    }
}
