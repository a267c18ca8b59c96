package org.eurojoint.common;

import java.util.List;
import org.eurojoint.spi.AssemblyRequest;

/**
 * Conditions that every passing design meets. One thread uses it, and a check that does not pass ends its call.
 *
 * @param <I> the joint's keys
 */
public interface Screen<I> {
    /**
     * Reports to the request's findings. It may rely on the {@code settled} parts alone: one, or two that have each passed
     * alone. The others are arbitrary.
     */
    void check(I input, List<String> settled, AssemblyRequest request);
}
