package org.eurojoint.common;

import java.util.List;
import java.util.Optional;
import org.eurojoint.spi.AssemblyRequest;

/**
 * Conditions that every passing design meets. One thread uses it, and a check that does not pass ends its call.
 *
 * @param <I> the joint's keys
 */
public interface Screen<I> {
    /** What the search knows of each part. */
    interface Parts {
        /** One part, or two that have each passed alone. */
        List<String> settled();

        /** The range of a part's mass in kg; empty for a part that is as the input has it. */
        Optional<Range> mass(String part);
    }

    record Range(double least, double greatest) {}

    /** Reports to the request's findings. It may rely on the settled parts alone; the others are arbitrary. */
    void check(I input, Parts parts, AssemblyRequest request);

    /** A quick look at a design whose parts are all settled, before its full check. */
    default void checkWhole(I input, AssemblyRequest request) {}

    /** Whether it may also reject a design that passes. An optimum found with it is not called proven. */
    default boolean isEstimate() {
        return false;
    }
}
