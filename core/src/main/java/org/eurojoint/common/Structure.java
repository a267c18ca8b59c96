package org.eurojoint.common;

import java.util.List;
import java.util.Optional;

/** How the parts of a {@link Structured} assembly meet. A design holds one option for each part. All of it is thread-safe. */
public interface Structure {
    /** What a design must meet under one set of forces. */
    interface Conditions {
        /** Looks at the parts of that scope alone. */
        boolean admits(int scope, int[] design);

        Optional<Allowance> allowance();
    }

    /** Something of which each part uses some, such as a deflection. */
    interface Allowance {
        double use(int part, int option);

        double limit();
    }

    /** For each local condition, the parts that it depends on. */
    List<List<Integer>> scopes();

    /** Whether the forces depend on the parts through their weight alone. */
    boolean isDeterminate();

    /** Under the forces of one design, times a factor. They may rule out a design that passes. */
    Conditions estimated(int[] around, double factor);

    /**
     * For a determinate structure: what every passing design meets whose parts weigh at least {@code least}, and together no
     * more than {@code spare} above that, in kg. {@code around} only guides the choice of the allowance.
     */
    Conditions necessary(int[] around, double[] least, double spare);

    /** A quick check under the design's own forces, which every design that passes the full one passes too. */
    boolean passes(int[] design);
}
