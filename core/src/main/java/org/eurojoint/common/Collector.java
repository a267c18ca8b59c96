package org.eurojoint.common;

import org.eurojoint.spi.Findings;

/** What our own joint types need of the engine's findings, beyond what a plugin is promised. */
public interface Collector extends Findings {
    /** All findings come from the engine. */
    static Collector of(Findings findings) {
        return (Collector) findings;
    }

    @Override
    Collector section(String heading);

    /**
     * The same collector, for a second part that yields the same kind of findings as the first. Its checks are placed
     * under {@code name}, and the keys of its values and tables end in {@code keySuffix}.
     */
    Collector part(String name, String keySuffix);

    /** A collector that shares only the trace; what it gathers counts once it is passed to {@link #include}. */
    Collector apart();

    /** Takes over the checks and notes of a collector from {@link #apart}. */
    void include(Collector other);

    /**
     * For a result that no load has called for yet: what a collector from {@link #apart} found wrong with it becomes a
     * note, unless it is among the checks already.
     */
    void remarkOn(String result, Collector other);

    /** The highest utilisation among the checks that this collector keeps; 0 if it has none. */
    double utilisation();

    /** False where rows and the limits that hold are dropped; ask before building one that costs time. */
    boolean keepsTables();
}
