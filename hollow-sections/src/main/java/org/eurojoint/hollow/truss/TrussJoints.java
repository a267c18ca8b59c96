package org.eurojoint.hollow.truss;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.eurojoint.common.Collector;
import org.eurojoint.hollow.input.TrussInput;
import org.eurojoint.hollow.joint.Brace;
import org.eurojoint.hollow.joint.LatticeRules;
import org.eurojoint.hollow.joint.Layout;
import org.eurojoint.hollow.joint.Noding;
import org.eurojoint.hollow.joint.WeldedNode;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** Lays out a truss's joints. {@code bars} gives its members by their index. */
record TrussJoints(TrussInput input, Frame frame, IntFunction<SizedBar> bars, LatticeRules rules) {
    static final Criterion KNOWN = new Criterion("Joint", Unit.NONE, Clause.joints("7.1.1"));
    private static final Criterion ONE_NODE =
            new Criterion("Gap within half of the chord's member", Unit.LENGTH, Clause.joints("5.1.5(3)"));
    private static final OptionalDouble NONE = OptionalDouble.empty();
    private static final TrussInput.NodeDetail FREE = new TrussInput.NodeDetail(NONE, NONE, Optional.empty());

    /** How the braces stand, in the order of preference. */
    enum Arrangement {
        /** As the file has it; or else with the axes meeting on the chord's, but at least the least gap. */
        FIRST_CHOICE,
        CENTRED_OVERLAP,
        HALF_OVERLAP
    }

    /** Every node that is a joint. Any other where members meet is reported. */
    static List<Junction> junctions(Frame frame, Findings findings) {
        List<Junction> found = new ArrayList<>();
        for (int node = 0; node < frame.nodes().size(); node++) {
            Optional<Junction> junction = Junction.recognise(frame, node);
            junction.ifPresent(found::add);
            if (junction.isEmpty() && frame.endsAt(node).size() > 1) {
                findings.notMade(
                        KNOWN,
                        "node " + frame.nodes().get(node).name()
                                + " is not one chord with up to three braces on one face and one on the other");
            }
        }
        return found;
    }

    /** The first arrangement that holds under every combination, or else the first of all. */
    NodeJoint choose(Junction junction, List<Effects> combinations, Collector findings) {
        Arrangement chosen = mayOverlap(junction)
                ? firstThatHolds(
                                junction,
                                findings,
                                joint -> combinations.stream()
                                        .allMatch(effects ->
                                                joint.holds(frame, effects, rules.parameters(), findings.scratch())))
                        .orElse(Arrangement.FIRST_CHOICE)
                : Arrangement.FIRST_CHOICE;
        return build(junction, chosen, findings.part("node " + nameOf(junction), ""));
    }

    /** Among the arrangements on offer that are within the ranges of validity. It reports nothing to {@code findings}. */
    Optional<Arrangement> firstThatHolds(Junction junction, Collector findings, Predicate<NodeJoint> holds) {
        for (Arrangement arrangement : Arrangement.values()) {
            if (arrangement == Arrangement.CENTRED_OVERLAP && !mayOverlap(junction)) {
                break;
            }
            Collector trial = findings.scratch();
            NodeJoint joint = build(junction, arrangement, trial);
            boolean asNamed = !joint.chosenOverlap()
                    || joint.nodes().stream().allMatch(node -> node.layout().narrowestGap() < 0);
            if (trial.passes() && asNamed && holds.test(joint)) {
                return Optional.of(arrangement);
            }
        }
        return Optional.empty();
    }

    /** Whether the node has, or may be given, a gap whatever its tubes are. */
    static boolean countsAsGap(TrussInput input, Frame frame, Junction junction) {
        TrussInput.NodeDetail fixed =
                detail(input, frame.nodes().get(junction.node()).name());
        return junction.near() > 1
                && fixed.eccentricity().isEmpty()
                && fixed.gap().orElse(0) >= 0;
    }

    /** Overlaps cost more to make, so they are offered only where the least gap lies beyond the limits of eccentricity. */
    private boolean mayOverlap(Junction seen) {
        TrussInput.NodeDetail fixed = detail(seen);
        if (seen.near() < 2 || fixed.gap().isPresent() || fixed.eccentricity().isPresent()) {
            return false;
        }
        List<Brace> braces = braces(seen);
        return chords(seen).stream()
                .anyMatch(chord -> !leastGap(chord, braces, Trace.off()).nodesWithinLimits());
    }

    private String nameOf(Junction junction) {
        return frame.nodes().get(junction.node()).name();
    }

    private TrussInput.NodeDetail detail(Junction junction) {
        return detail(input, nameOf(junction));
    }

    /** The node's own keys, or else the truss's. */
    private static TrussInput.NodeDetail detail(TrussInput input, String node) {
        TrussInput.NodeDetail own = input.noding().getOrDefault(node, FREE);
        boolean placed = own.gap().isPresent() || own.eccentricity().isPresent();
        return new TrussInput.NodeDetail(
                placed ? own.gap() : input.gap(),
                placed ? own.eccentricity() : input.eccentricity(),
                own.hiddenToeWelded().or(input::hiddenToeWelded));
    }

    private NodeJoint build(Junction seen, Arrangement arrangement, Findings findings) {
        Junction junction = withSlighterBraceFirst(seen);
        TrussInput.NodeDetail fixed = detail(junction);
        boolean chosenOverlap = arrangement != Arrangement.FIRST_CHOICE;
        List<OptionalDouble> throats = new ArrayList<>(junction.braces().size());
        List<Double> stiffness = new ArrayList<>(junction.braces().size());
        for (Junction.Arm arm : junction.braces()) {
            throats.add(at(arm.end()).group().weld());
            stiffness.add(at(arm.end()).stiffness());
        }
        List<Junction.End> sides = junction.chords();
        Noding.Stiffnesses stiffnesses = new Noding.Stiffnesses(
                at(sides.get(0)).stiffness(),
                at(sides.get(sides.size() - 1)).stiffness(),
                sides.size() == 1,
                stiffness);
        WeldedNode.Welds welds = new WeldedNode.Welds(fixed.hiddenToeWelded().orElse(chosenOverlap), throats);
        List<Brace> braces = braces(junction);
        List<WeldedNode> nodes = new ArrayList<>(2);
        for (Member chord : chords(junction)) {
            Trace trace = findings.trace();
            Layout layout = junction.near() == 1
                    ? Layout.of(chord, braces, NONE, NONE, trace)
                    : layOut(arrangement, fixed, chord, braces, trace);
            if (layout.widestGap() > 0) {
                findings.atMost(
                        ONE_NODE,
                        "",
                        layout.widestGap(),
                        min(
                                        at(sides.get(0)).bar().length(),
                                        at(sides.get(sides.size() - 1)).bar().length())
                                / 2);
            }
            nodes.add(WeldedNode.of(layout, welds, stiffnesses, rules, findings));
        }
        return new NodeJoint(nameOf(junction), junction, bars, nodes, chosenOverlap);
    }

    private static Layout layOut(
            Arrangement arrangement, TrussInput.NodeDetail fixed, Member chord, List<Brace> braces, Trace trace) {
        return switch (arrangement) {
            case FIRST_CHOICE ->
                fixed.gap().isPresent() || fixed.eccentricity().isPresent()
                        ? Layout.of(chord, braces, fixed.gap(), fixed.eccentricity(), trace)
                        : leastGap(chord, braces, trace);
            case CENTRED_OVERLAP -> Layout.of(chord, braces, NONE, OptionalDouble.of(0), trace);
            case HALF_OVERLAP ->
                Layout.of(chord, braces, OptionalDouble.of(-ceil(braces.get(0).footprint() / 2)), NONE, trace);
        };
    }

    private static Layout leastGap(Member chord, List<Brace> braces, Trace trace) {
        Layout centred = Layout.of(chord, braces, NONE, OptionalDouble.of(0), trace);
        return centred.narrowestGap() >= centred.leastGap()
                ? centred
                : Layout.of(chord, braces, OptionalDouble.of(ceil(centred.leastGap())), NONE, trace);
    }

    private SizedBar at(Junction.End end) {
        return bars.apply(end.bar());
    }

    /** The chord's sections at a node: one, or two where it changes. */
    List<Member> chords(Junction junction) {
        Member left = at(junction.chords().get(0)).member();
        Member right = at(junction.chords().get(junction.chords().size() - 1)).member();
        return left.section().equals(right.section()) && left.strength().equals(right.strength())
                ? List.of(left)
                : List.of(left, right);
    }

    private List<Brace> braces(Junction junction) {
        List<Brace> braces = new ArrayList<>(junction.braces().size());
        for (Junction.Arm arm : junction.braces()) {
            braces.add(new Brace(
                    braces.size(),
                    at(arm.end()).member(),
                    arm.angle(),
                    arm.along() < 0 ? -1 : 1,
                    arm.across() < 0,
                    abs(arm.across()),
                    abs(arm.along())));
        }
        return braces;
    }

    /** In an overlap the first brace lies on the second, and should be the narrower or the thinner. */
    private Junction withSlighterBraceFirst(Junction junction) {
        if (junction.near() != 2) {
            return junction;
        }
        Member first = at(junction.braces().get(0).end()).member();
        Member second = at(junction.braces().get(1).end()).member();
        return first.b() > second.b() || (first.b() == second.b() && first.t() * first.fy() > second.t() * second.fy())
                ? junction.mirrored()
                : junction;
    }
}
