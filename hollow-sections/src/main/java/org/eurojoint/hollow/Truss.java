package org.eurojoint.hollow;

import org.eurojoint.JointBuilder;
import org.eurojoint.Keys;
import org.eurojoint.result.Force;
import org.eurojoint.result.Moment;
import org.eurojoint.result.ResultKey;
import org.eurojoint.result.TableKey;
import org.eurojoint.trace.Unit;

/**
 * Builds a {@code truss}, and names its results. x runs to the right and y up. A group whose name starts with
 * {@code top}, {@code bottom} or {@code chord} holds chords.
 */
public final class Truss extends JointBuilder<Truss> {
    /** Of a combination: each member's {@link #NAME}, {@link #N}, {@link #M} and {@link #UTILISATION}. */
    public static final TableKey MEMBERS = new TableKey("members", "Members", TableKey.Prominence.DERIVED);

    /** Of the truss: each joint's {@link #NAME}, shape, gap and eccentricity. Of a combination: its {@link #UTILISATION}. */
    public static final TableKey JOINTS = new TableKey("joints", "Joints", TableKey.Prominence.DERIVED);

    public static final ResultKey<String> NAME = ResultKey.text("name", "Name");
    public static final ResultKey<Force> N = ResultKey.force("N", "N_Ed");

    /** The size of the greatest moment, with that from eccentricity. */
    public static final ResultKey<Moment> M = ResultKey.moment("M", "M_Ed");

    public static final ResultKey<Double> UTILISATION = ResultKey.number("utilisation", "Utilisation", Unit.NONE);

    /** Of a combination, in service and downwards, at the node that comes nearest to its limit. */
    public static final ResultKey<Double> DEFLECTION =
            ResultKey.number("deflection", "Deflection", Unit.LENGTH).headline();

    private Truss() {
        super("truss");
    }

    public static Truss builder() {
        return new Truss();
    }

    /** With the groups {@code top}, {@code bottom}, and {@code braces} or {@code ties} and {@code struts}. */
    public Truss warren(double span, double depth, int panels, double rise) {
        return set("layout", new Block().layout("warren", span, depth, panels, rise));
    }

    /** With the same groups as {@link #warren}. */
    public Truss pratt(double span, double depth, int panels, double rise) {
        return set("layout", new Block().layout("pratt", span, depth, panels, rise));
    }

    public Truss node(String name, double x, double y) {
        return setWithin("nodes", name, new Block().number("x", x).number("y", y));
    }

    public Truss member(String from, String to, String group) {
        return append("members", new Block().text("from", from).text("to", to).text("group", group));
    }

    public Truss pinned(String node) {
        return setWithin("supports", node, "pinned");
    }

    /** Holds a node vertically. */
    public Truss roller(String node) {
        return setWithin("supports", node, "roller");
    }

    public Truss group(String name, Tube tube) {
        return setWithin("groups", name, tube);
    }

    public Truss continuousChords() {
        return set("chords", "continuous");
    }

    /** At every joint; negative for an overlap. */
    public Truss gap(double gap) {
        return set("gap", gap);
    }

    /** At every joint. */
    public Truss eccentricity(double eccentricity) {
        return set("eccentricity", eccentricity);
    }

    /** At one node, in place of the truss's own; negative for an overlap. */
    public Truss gapAt(String node, double gap) {
        return setWithin("noding", node, new Block().number("gap", gap));
    }

    /** At one node, in place of the truss's own. */
    public Truss eccentricityAt(String node, double eccentricity) {
        return setWithin("noding", node, new Block().number("eccentricity", eccentricity));
    }

    /** Whether you have checked the chords' splices, at kinks and changes of section. */
    public Truss splicesChecked(boolean checked) {
        return set("splices_checked", checked);
    }

    /** Whether you have checked the chords where supports and loads bear on them. */
    public Truss bearingsChecked(boolean checked) {
        return set("bearings_checked", checked);
    }

    /** Whether the chords' free ends are capped or extended. */
    public Truss endsCapped(boolean capped) {
        return set("ends_capped", capped);
    }

    public Truss hiddenToeWelded(boolean welded) {
        return set("hidden_toe_welded", welded);
    }

    /** The span over the greatest deflection allowed. */
    public Truss deflectionLimit(double ratio) {
        return set("deflection_limit", ratio);
    }

    public Truss loadCase(String name, Case loads) {
        return setWithin("cases", name, loads);
    }

    /** Adds a combination. */
    public Truss load(Combination combination) {
        return append("loads", combination);
    }

    /** The loads of one case. Line loads are in kN/m. */
    public static final class Case extends Keys<Case> {
        private Case() {}

        public static Case empty() {
            return new Case();
        }

        public Case selfWeight() {
            return set("self_weight", true);
        }

        public Case force(String node, Force x, Force y) {
            return append(
                    "nodal", new Block().text("node", node).number("Fx", x.kN()).number("Fy", y.kN()));
        }

        public Case line(Line load) {
            return append("line", load);
        }
    }

    /** A load along the members of a group, in kN/m. */
    public static final class Line extends Keys<Line> {
        private Line() {}

        /** Up, per length on plan. */
        public static Line vertical(String group, double qy) {
            return new Line().set("on", group).set("qy", qy);
        }

        /** Normal to the members and upwards, per length along them. */
        public static Line normal(String group, double qn) {
            return new Line().set("on", group).set("qn", qn);
        }

        /** Only between these two nodes' x. */
        public Line between(double from, double to) {
            return set("from", from).set("to", to);
        }

        /** Purlins bring it to the nodes. */
        public Line atNodes() {
            return set("at_nodes", true);
        }
    }

    /** Load cases with their factors. */
    public static final class Combination extends Keys<Combination> {
        private Combination() {}

        public static Combination named(String name) {
            return new Combination().set("name", name);
        }

        public Combination factor(String loadCase, double factor) {
            return setWithin("factors", loadCase, factor);
        }

        /** For the deflection. Without any, each factor counts, but with at most 1. */
        public Combination service(String loadCase, double factor) {
            return setWithin("service", loadCase, factor);
        }
    }

    private static final class Block extends Keys<Block> {
        Block number(String key, double value) {
            return set(key, value);
        }

        Block text(String key, String value) {
            return set(key, value);
        }

        Block layout(String type, double span, double depth, int panels, double rise) {
            return set("type", type)
                    .set("span", span)
                    .set("depth", depth)
                    .set("panels", panels)
                    .set("rise", rise);
        }
    }
}
