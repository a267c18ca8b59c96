package org.eurojoint.spi;

/** One basic component of a joint, as in EN 1993-1-8 Table 6.1, or a change to one. */
public non-sealed interface Component extends Contribution {
    /** Who this is and where it acts. It is also asked before injection. */
    ComponentInfo info();

    /** The resistance and stiffness at the request's place, or {@link Spring#absent()} if it has no effect there.
     * The answer must follow from the request alone, since it may serve many load cases. */
    Spring evaluate(ComponentRequest request);
}
