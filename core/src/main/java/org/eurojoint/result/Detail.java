package org.eurojoint.result;

/** How much of a calculation is kept. It changes no number and no status. */
public enum Detail {
    /** The status, the main results, the checks of resistance, and any other check that does not pass. */
    BRIEF,
    /** Also the limits that hold, and what no check needs: tables, classification, curves and advice. */
    FULL,
    /** Also every step. */
    TRACED
}
