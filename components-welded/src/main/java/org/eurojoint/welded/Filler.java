package org.eurojoint.welded;

/** The strength classes of filler metal in Table 6.2 of prEN 1993-1-8:2021. */
public enum Filler {
    CLASS_42(42, 500, 0.89),
    CLASS_46(46, 530, 0.85),
    CLASS_69(69, 770, 1.09),
    CLASS_89(89, 940, 1.19);

    private final int number;
    private final double fu;
    private final double correlation;

    Filler(int number, double fu, double correlation) {
        this.number = number;
        this.fu = fu;
        this.correlation = correlation;
    }

    /** In N/mm²; a class is named for a tenth of it. */
    public double fy() {
        return 10.0 * number;
    }

    /** f_u,FM in N/mm². */
    public double fu() {
        return fu;
    }

    /** β_w,mod. */
    public double correlation() {
        return correlation;
    }

    @Override
    public String toString() {
        return Integer.toString(number);
    }
}
