package org.eurojoint.hollow.input;

import java.util.OptionalDouble;
import org.eurojoint.material.Finish;
import org.eurojoint.material.HollowSection;
import org.eurojoint.material.Steel;
import org.eurojoint.spi.Key;
import org.eurojoint.trace.Unit;

/** What a chord and a brace both have. */
public record TubeInput(
        @Key(doc = "a name such as CHS 168.3x8 or RHS 200x100x8")
        String section,

        @Key(doc = "its steel") Steel steel,

        @Key(doc = "hot-finished or cold-formed", orElse = "cold")
        Finish finish,

        @Key(doc = "the system length, for the member's check")
        OptionalDouble length,

        @Key(doc = "the buckling length; by default 0.9 of a chord's length and 0.75 of a brace's", min = 100)
        OptionalDouble bucklingLength,

        @Key(doc = "the buckling length out of the plane, where it differs", min = 100)
        OptionalDouble bucklingLengthOut,

        @Key(
                name = "C_m",
                doc = "the equivalent uniform moment factor",
                unit = Unit.NONE,
                min = 0.4,
                max = 1,
                orElse = "1")
        double cm) {

    public HollowSection tube() {
        return HollowSection.named(section, finish);
    }
}
