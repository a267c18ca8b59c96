package org.eurojoint.springs;

/** The bits for what a component read of its request. */
final class Reads {
    static final int BETA = 1;
    static final int LEVER_ARM = 2;

    /** As a change, it leaves no answer standing. */
    static final int ALL = -1;

    private Reads() {}

    /** Parts too many for a bit each share the last. */
    static int part(int index) {
        return 1 << Math.min(2 + index, 31);
    }
}
