package org.eurojoint.hollow.input;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eurojoint.spi.Key;
import org.eurojoint.trace.Unit;

public record HollowJointInput(
        @Key(doc = "the chord") Chord chord,
        @Key(doc = "the braces, from left to right") List<Brace> braces,

        @Key(doc = "between neighbouring braces; negative for an overlap", sign = Key.Sign.ANY)
        OptionalDouble gap,

        @Key(doc = "of the point where the braces' axes meet; positive away from them", sign = Key.Sign.ANY)
        OptionalDouble eccentricity,

        @Key(doc = "whether the hidden toe of an overlapped brace is welded", orElse = "false")
        boolean hiddenToeWelded,

        @Key(doc = "whether something else carries what the forces leave unbalanced along the chord")
        Optional<Boolean> imbalanceChecked) {

    public record Chord(
            @Key(doc = "the tube", inline = true) TubeInput tube,

            @Key(doc = "from the nearest brace to the chord's free end", sign = Key.Sign.NOT_NEGATIVE)
            OptionalDouble end,

            @Key(doc = "the thickness of a cap plate on that end")
            OptionalDouble cap,

            @Key(doc = "whether it runs on past the joint") Optional<Boolean> runsOn) {}

    public record Brace(
            @Key(doc = "the tube", inline = true) TubeInput tube,

            @Key(doc = "its angle to the chord; over 90 it leans the other way", unit = Unit.ANGLE, min = 1, max = 179)
            double angle,

            @Key(doc = "the face of the chord that it stands on", orElse = "near")
            Side side,

            @Key(doc = "the throat of its fillet weld; by default it has full strength")
            OptionalDouble weld) {}

    public enum Side {
        NEAR,
        OPPOSITE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
