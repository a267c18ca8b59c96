package org.eurojoint.composite.input;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eurojoint.spi.Key;
import org.eurojoint.trace.Unit;

public record DeckInput(
        @Key(doc = "how the ribs run, to the beam") Direction direction,
        @Key(doc = "h_p, the height of the ribs") double height,

        @Key(doc = "b_0, a rib's mean width, or its least if it is re-entrant")
        double ribWidth,

        @Key(doc = "the sheet's thickness", orElse = "1") double thickness,

        @Key(doc = "whether the studs are welded through the sheet or stand in holes", orElse = "holes")
        Fixing fixing,

        @Key(doc = "from rib to rib; by default twice their width")
        OptionalDouble pitch,

        @Key(doc = "a sheet that runs unbroken across the beam, and so counts as transverse reinforcement")
        Optional<Sheet> continuous) {

    public record Sheet(
            @Key(doc = "its effective area, in mm² per metre of beam", unit = Unit.AREA)
            double area,

            @Key(doc = "its yield strength", unit = Unit.STRESS, min = 200, max = 600)
            double fy) {}

    public enum Direction {
        ACROSS,
        ALONG;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public enum Fixing {
        HOLES,
        THROUGH;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
