package org.eurojoint.result;

import java.util.Optional;
import java.util.OptionalDouble;

/** The checks of one load case, and the results that it changes. */
public interface CaseResult extends Result {
    /**
     * The check with the highest utilisation; empty if no resistance was checked. It may be one that fails on the joint
     * itself, and so fails every case.
     */
    Optional<Check> governing();

    /** The highest utilisation; empty if no resistance was checked. */
    default OptionalDouble utilisation() {
        return governing().map(Check::utilisation).orElse(OptionalDouble.empty());
    }
}
