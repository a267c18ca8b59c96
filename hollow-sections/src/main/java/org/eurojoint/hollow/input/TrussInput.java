package org.eurojoint.hollow.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eurojoint.material.Finish;
import org.eurojoint.material.HollowSection;
import org.eurojoint.material.Steel;
import org.eurojoint.spi.Key;
import org.eurojoint.trace.Unit;

/** x runs to the right and y up. */
public record TrussInput(
        @Key(doc = "a Warren or Pratt truss, in place of nodes and members")
        Optional<Pattern> layout,

        @Key(doc = "the nodes, by name", orElse = "{}") Map<String, Point> nodes,
        @Key(doc = "the members", orElse = "[]") List<Bar> members,
        @Key(doc = "the supports, by node", orElse = "{}") Map<String, Support> supports,

        @Key(doc = "the groups of members that share a section, by name")
        Map<String, Group> groups,

        @Key(doc = "whether the chords are pinned at the nodes or run through", orElse = "pinned")
        Chords chords,

        @Key(doc = "the gap at every joint; negative for an overlap", sign = Key.Sign.ANY)
        OptionalDouble gap,

        @Key(doc = "the eccentricity at every joint", sign = Key.Sign.ANY)
        OptionalDouble eccentricity,

        @Key(
                doc =
                        "whether the hidden toes of overlapped braces are welded; by default only at overlaps that the truss chooses")
        Optional<Boolean> hiddenToeWelded,

        @Key(doc = "the gap or the eccentricity of single joints, by node", orElse = "{}")
        Map<String, NodeDetail> noding,

        @Key(doc = "whether the chords' splices, at kinks and changes of section, are checked elsewhere")
        Optional<Boolean> splicesChecked,

        @Key(doc = "whether the chords' free ends are capped or extended")
        Optional<Boolean> endsCapped,

        @Key(doc = "whether the chords are checked elsewhere where supports and loads bear on them")
        Optional<Boolean> bearingsChecked,

        @Key(doc = "the span over the greatest deflection allowed", unit = Unit.NONE, orElse = "250")
        double deflectionLimit,

        @Key(doc = "the load cases, by name", orElse = "{}") Map<String, Case> cases) {

    public record Pattern(
            @Key(doc = "the pattern of the braces") Web type,
            @Key(doc = "between the supports", min = 100) double span,

            @Key(doc = "between the chords' axes, at the supports")
            double depth,

            @Key(doc = "the number of panels in the top chord", unit = Unit.NONE, min = 2, max = 100)
            int panels,

            @Key(doc = "of the top chord, at midspan", sign = Key.Sign.NOT_NEGATIVE, orElse = "0")
            double rise) {}

    public record NodeDetail(
            @Key(doc = "its gap; negative for an overlap", sign = Key.Sign.ANY)
            OptionalDouble gap,

            @Key(doc = "its eccentricity", sign = Key.Sign.ANY)
            OptionalDouble eccentricity,

            @Key(doc = "whether its hidden toe is welded") Optional<Boolean> hiddenToeWelded) {}

    public record Point(
            @Key(doc = "to the right", sign = Key.Sign.ANY) double x,
            @Key(doc = "up", sign = Key.Sign.ANY) double y) {}

    public record Bar(
            @Key(doc = "the node at one end") String from,
            @Key(doc = "the node at the other") String to,
            @Key(doc = "its group") String group) {}

    public record Group(
            @Key(doc = "a name such as CHS 168.3x8") String section,
            @Key(doc = "its steel") Steel steel,

            @Key(doc = "hot-finished or cold-formed", orElse = "cold")
            Finish finish,

            @Key(doc = "the buckling length over the system length", unit = Unit.NONE, min = 0.5)
            OptionalDouble bucklingFactor,

            @Key(doc = "between the points that hold it out of the plane", min = 100)
            OptionalDouble restraintSpacing,

            @Key(doc = "the throat of a brace's fillet welds; by default they have full strength")
            OptionalDouble weld) {

        public HollowSection tube() {
            return HollowSection.named(section, finish);
        }
    }

    public record Case(
            @Key(doc = "whether the truss's own weight belongs to this case", orElse = "false")
            boolean selfWeight,

            @Key(doc = "forces on nodes", orElse = "[]") List<Nodal> nodal,

            @Key(doc = "loads along the members of a group", orElse = "[]")
            List<Line> line) {}

    public record Nodal(
            @Key(doc = "the node") String node,

            @Key(name = "Fx", doc = "to the right", unit = Unit.FORCE, sign = Key.Sign.ANY, orElse = "0")
            double fx,

            @Key(name = "Fy", doc = "up", unit = Unit.FORCE, sign = Key.Sign.ANY, orElse = "0")
            double fy) {}

    public record Line(
            @Key(doc = "the group that carries it") String on,

            @Key(doc = "up, per length on plan", unit = Unit.LINE_LOAD, sign = Key.Sign.ANY, orElse = "0")
            double qy,

            @Key(
                    doc = "normal to the members and upwards, per length along them",
                    unit = Unit.LINE_LOAD,
                    sign = Key.Sign.ANY,
                    orElse = "0")
            double qn,

            @Key(doc = "the x from which it acts, on whole members; by default the group's start", sign = Key.Sign.ANY)
            OptionalDouble from,

            @Key(doc = "the x up to which it acts; by default the group's end", sign = Key.Sign.ANY)
            OptionalDouble to,

            @Key(doc = "whether purlins bring it to the nodes", orElse = "false")
            boolean atNodes) {}

    /** One entry of {@code loads}. */
    public record Combination(
            @Key(doc = "the factor on each load case", unit = Unit.NONE, sign = Key.Sign.ANY)
            Map<String, Double> factors,

            @Key(
                    doc = "the factors for the deflection; by default the same, but at most 1",
                    unit = Unit.NONE,
                    sign = Key.Sign.ANY)
            Optional<Map<String, Double>> service) {}

    public enum Web {
        WARREN,
        PRATT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public enum Support {
        PINNED,
        ROLLER;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public enum Chords {
        PINNED,
        CONTINUOUS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
