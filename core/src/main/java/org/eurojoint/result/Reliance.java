package org.eurojoint.result;

import java.util.OptionalDouble;

/** An assumption that a pass relies on, and what the joint would come to under its adverse value. */
public interface Reliance {
    Assumption assumption();

    /** Never {@link Status#PASS}. It is {@link Status#INCOMPLETE} where there is no adverse value to try. */
    Status status();

    /** The highest utilisation of the governing cases; empty where they could not be checked. */
    OptionalDouble utilisation();

    /** The check or the fault that would stand in the way, in words. */
    String reason();
}
