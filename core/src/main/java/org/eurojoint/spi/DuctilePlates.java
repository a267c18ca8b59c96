package org.eurojoint.spi;

/** The rule that waives the triangular limit of EN 1993-1-8 6.2.7.2(9) where bolts pull on a plate or flange that is thin enough. */
@FunctionalInterface
public interface DuctilePlates {
    /** In mm, for bolts of this diameter and f_ub through a plate of this f_y; 0 where nothing is waived. */
    double greatestThickness(double diameter, double fub, double fy);
}
