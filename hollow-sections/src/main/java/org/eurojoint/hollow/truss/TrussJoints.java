package org.eurojoint.hollow.truss;

import static java.lang.Math.abs;
import static java.lang.Math.atan2;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.eurojoint.common.Collector;
import org.eurojoint.hollow.input.TrussInput;
import org.eurojoint.hollow.joint.Brace;
import org.eurojoint.hollow.joint.LatticeRules;
import org.eurojoint.hollow.joint.Layout;
import org.eurojoint.hollow.joint.WeldedNode;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** Finds a truss's joints, and settles their gaps. */
record TrussJoints(
        TrussInput input, Frame frame, IntFunction<Member> members, AssemblyRequest request, LatticeRules rules) {
    static final Criterion KNOWN = new Criterion("Joint", Unit.NONE, Clause.joints("7.1.1"));

    /** A junction with one of its chord's sections. */
    record Found(String name, Junction junction, WeldedNode node) {}

    List<Found> find() {
        Findings findings = request.findings();
        List<Found> found = new ArrayList<>();
        for (int node = 0; node < frame.nodes().size(); node++) {
            String name = frame.nodes().get(node).name();
            Optional<Junction> junction = Junction.recognise(frame, node);
            if (junction.isPresent()) {
                add(name, junction.get(), found);
            } else if (frame.endsAt(node).size() > 1) {
                findings.notMade(
                        KNOWN,
                        "node " + name + " is not one chord with up to three braces on one face and one on the other");
            }
        }
        return found;
    }

    void add(String name, Junction seen, List<Found> found) {
        Findings findings = request.findings();
        Junction junction = withSlighterBraceFirst(seen);
        List<Member> chords =
                junction.chords().stream().map(end -> members.apply(end.bar())).toList();
        boolean spliced =
                !chords.get(0).section().equals(chords.get(chords.size() - 1).section())
                        || !chords.get(0)
                                .strength()
                                .equals(chords.get(chords.size() - 1).strength());
        if (spliced || junction.isKinked()) {
            findings.note("The chord's own splice, where it kinks or changes section, is not checked.");
        }
        if (junction.braces().isEmpty()) {
            return;
        }
        if (chords.size() == 1) {
            findings.note("A chord that ends is taken to be capped or extended as 9.1.2(10) of the draft asks.");
        }
        for (Member chord : spliced ? chords : chords.subList(0, 1)) {
            Findings own = Collector.of(findings).part("node " + name, "");
            Layout layout = layOut(junction, chord, own.trace());
            found.add(new Found(
                    name, junction, WeldedNode.of(layout, input.hiddenToeWelded(), chords.size() == 1, rules, own)));
        }
    }

    /** In an overlap the first brace lies on the second, and should be the narrower or the thinner. */
    private Junction withSlighterBraceFirst(Junction junction) {
        if (junction.braces().stream().filter(arm -> arm.across() > 0).count() != 2) {
            return junction;
        }
        Member first = members.apply(junction.braces().get(0).end().bar());
        Member second = members.apply(junction.braces().get(1).end().bar());
        return first.b() > second.b() || (first.b() == second.b() && first.t() * first.fy() > second.t() * second.fy())
                ? junction.mirrored()
                : junction;
    }

    /** By default the axes meet on the chord's, unless that leaves too small a gap. */
    private Layout layOut(Junction junction, Member chord, Trace trace) {
        List<Brace> braces = new ArrayList<>();
        for (Junction.Arm arm : junction.braces()) {
            braces.add(new Brace(
                    braces.size(),
                    members.apply(arm.end().bar()),
                    atan2(abs(arm.across()), abs(arm.along())),
                    arm.along() < 0 ? -1 : 1,
                    arm.across() < 0));
        }
        OptionalDouble none = OptionalDouble.empty();
        if (braces.stream().filter(brace -> !brace.opposite()).count() == 1) {
            return Layout.of(chord, braces, none, none, trace);
        }
        if (input.gap().isPresent() || input.eccentricity().isPresent()) {
            return Layout.of(chord, braces, input.gap(), input.eccentricity(), trace);
        }
        Layout noding = Layout.of(chord, braces, none, OptionalDouble.of(0), trace);
        return noding.narrowestGap() >= noding.leastGap()
                ? noding
                : Layout.of(chord, braces, OptionalDouble.of(Math.ceil(noding.leastGap())), none, trace);
    }
}
