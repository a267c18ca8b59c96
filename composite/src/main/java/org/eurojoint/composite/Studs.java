package org.eurojoint.composite;

import org.eurojoint.Keys;

/** Headed studs, in a {@link CompositeBeam} or a joint's {@link Slab}. */
public final class Studs extends Keys<Studs> {
    private Studs() {}

    /** {@code count} is from a support to the critical section, or in a joint's hogging length. */
    public static Studs of(int count, double diameter, double height) {
        return new Studs().set("count", count).set("diameter", diameter).set("height", height);
    }

    public Studs fu(double strength) {
        return set("fu", strength);
    }

    public Studs perRib(int count) {
        return set("per_rib", count);
    }

    /** Along a beam; by default they are spread over half its span. */
    public Studs spacing(double spacing) {
        return set("spacing", spacing);
    }

    /** Whether all of a beam's studs lie before the section where M is reached. */
    public Studs beforeCriticalSection(boolean all) {
        return set("before_critical_section", all);
    }

    /** Counts a beam's studs as non-ductile whatever their size. */
    public Studs nonDuctile() {
        return set("ductile", false);
    }
}
