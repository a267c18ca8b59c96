package org.eurojoint.welded.input;

import org.eurojoint.spi.Key;
import org.eurojoint.trace.Unit;

/** The forces in a beam where it meets the joint, in the beam's own axes. */
public record BeamForces(
        @Key(
                name = "M",
                doc = "moment; positive with the top flange in tension",
                unit = Unit.MOMENT,
                sign = Key.Sign.ANY,
                orElse = "0")
        double moment,

        @Key(
                name = "V",
                doc = "shear; in a beam, positive when it bears down on the joint",
                unit = Unit.FORCE,
                sign = Key.Sign.ANY,
                orElse = "0")
        double shear,

        @Key(name = "N", doc = "axial force; positive in tension", unit = Unit.FORCE, sign = Key.Sign.ANY, orElse = "0")
        double axial) {}
