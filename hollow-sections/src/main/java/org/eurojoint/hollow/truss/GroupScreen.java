package org.eurojoint.hollow.truss;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eurojoint.common.Screen;
import org.eurojoint.hollow.input.TrussInput;
import org.eurojoint.hollow.joint.LatticeRules;
import org.eurojoint.hollow.joint.TubeRange;
import org.eurojoint.hollow.member.Forces;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.hollow.member.MemberCheck;
import org.eurojoint.material.Steel;
import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.trace.Trace;

/**
 * What a group must meet whatever the others are. In a determinate truss each force is linear in the groups' weights,
 * so their ranges give the least force that a member can have. In any other the forces are estimates, and are reduced.
 */
final class GroupScreen implements Screen<TrussInput> {
    static final String PREFIX = "groups.";
    private static final double ESTIMATED_FORCE = 0.9;
    private static final double ESTIMATED_MOMENT = 0.6;

    /** A combination without the self-weight, and the factor on that. */
    private record Combined(Effects imposed, double onWeight) {}

    private record Spot(Junction junction, Combined load) {}

    private final Frame frame;
    private final LatticeRules rules;
    private final boolean joints;
    private final boolean determinate;
    private final List<Combined> combinations = new ArrayList<>();
    private final Map<String, Effects> perArea = new LinkedHashMap<>();

    /** Each group of braces with a group of chords that it stands on. */
    private final Set<List<Frame.Bar>> meetings = new LinkedHashSet<>();

    /** Each joint under each combination. The last to fail stands first, since it tends to fail the next design too. */
    private final List<Spot> spots = new ArrayList<>();

    private final Set<String> chordsAtJoints = new HashSet<>();
    private final Set<String> bracesAtJoints = new HashSet<>();

    GroupScreen(TrussInput input, List<TrussInput.Combination> loads, LatticeRules rules, boolean joints) {
        this.rules = rules;
        this.joints = joints;
        frame = Frame.of(input);
        determinate = frame.isDeterminate();
        Stiffness stiffness = Stiffness.nominal(frame);
        Map<String, Effects> cases = new HashMap<>();
        input.cases().forEach((name, given) -> cases.put(name, stiffness.solve(Loads.of(given, frame))));
        for (TrussInput.Combination load : loads) {
            double onWeight = load.factors().entrySet().stream()
                    .filter(factor -> Objects.requireNonNull(input.cases().get(factor.getKey()))
                            .selfWeight())
                    .mapToDouble(Map.Entry::getValue)
                    .sum();
            combinations.add(
                    new Combined(TrussCheck.combine(frame, cases, load.factors(), factor -> factor), onWeight));
        }
        input.groups()
                .keySet()
                .forEach(group -> perArea.put(
                        group,
                        stiffness.solve(Loads.weight(frame, bar -> bar.group().equals(group) ? 1 : 0))));
        for (int node = 0; node < frame.nodes().size() && joints; node++) {
            Junction.recognise(frame, node).ifPresent(this::remember);
        }
    }

    private void remember(Junction junction) {
        combinations.forEach(load -> spots.add(new Spot(junction, load)));
        for (Junction.End chord : junction.chords()) {
            for (Junction.Arm brace : junction.braces()) {
                meetings.add(List.of(firstOfGroup(brace.end()), firstOfGroup(chord)));
                bracesAtJoints.add(firstOfGroup(brace.end()).group());
                chordsAtJoints.add(firstOfGroup(chord).group());
            }
        }
    }

    private Frame.Bar firstOfGroup(Junction.End end) {
        String group = frame.bars().get(end.bar()).group();
        return frame.bars().stream()
                .filter(bar -> bar.group().equals(group))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public boolean isEstimate() {
        return !determinate;
    }

    @Override
    public void check(TrussInput input, Screen.Parts parts, AssemblyRequest request) {
        Sections sections = new Sections(input, request);
        TubeRange range = new TubeRange(rules.scope(), true, request.findings());
        List<String> settled = parts.settled().stream()
                .map(part -> part.substring(PREFIX.length()))
                .toList();
        if (settled.size() == 1) {
            checkAlone(settled.get(0), sections, range, areas(input, parts));
            return;
        }
        for (List<Frame.Bar> meeting : meetings) {
            if (meeting.stream().allMatch(bar -> settled.contains(bar.group()))) {
                range.checkOnChord(sections.member(meeting.get(0)), sections.member(meeting.get(1)), false);
            }
        }
    }

    @Override
    public void checkWhole(TrussInput input, AssemblyRequest request) {
        Sections sections = new Sections(input, request);
        TrussJoints layouts = new TrussJoints(
                input, frame, bar -> sections.member(frame.bars().get(bar)), request, rules);
        int reached = 0;
        try {
            for (; reached < spots.size(); reached++) {
                Spot spot = spots.get(reached);
                List<TrussJoints.Found> found = new ArrayList<>();
                layouts.add("", spot.junction(), found);
                Effects effects = effects(spot.load(), input);
                found.forEach(joint ->
                        joint.node().checkForces(joint.junction().loading(frame, effects), request.findings()));
            }
        } finally {
            if (reached < spots.size()) {
                spots.add(0, spots.remove(reached));
            }
        }
    }

    private Effects effects(Combined load, TrussInput input) {
        double scale = determinate ? 1 - 1e-9 : ESTIMATED_FORCE;
        Effects sum = new Effects(frame).add(scale, load.imposed());
        perArea.forEach((group, weight) -> sum.add(
                scale
                        * load.onWeight()
                        * Objects.requireNonNull(input.groups().get(group))
                                .tube()
                                .area(),
                weight));
        return sum;
    }

    /** The range of each group's area, in the order of {@link #perArea}. */
    private List<Screen.Range> areas(TrussInput input, Screen.Parts parts) {
        List<Screen.Range> areas = new ArrayList<>();
        for (String group : perArea.keySet()) {
            double area =
                    Objects.requireNonNull(input.groups().get(group)).tube().area();
            double massPerArea = Steel.DENSITY * frame.lengthOf(group);
            areas.add(parts.mass(PREFIX + group)
                    .map(mass -> new Screen.Range(mass.least() / massPerArea, mass.greatest() / massPerArea))
                    .orElse(new Screen.Range(area, area)));
        }
        return areas;
    }

    private void checkAlone(String group, Sections sections, TubeRange range, List<Screen.Range> areas) {
        List<Effects> weights = List.copyOf(perArea.values());
        for (int i = 0; i < frame.bars().size(); i++) {
            Frame.Bar bar = frame.bars().get(i);
            if (!bar.group().equals(group)) {
                continue;
            }
            Member member = sections.member(bar);
            if (chordsAtJoints.contains(group)) {
                range.checkChord(member, false);
            } else if (bracesAtJoints.contains(group)) {
                range.checkBrace(member);
            }
            if (joints) {
                TubeRange.checkLength(bar.name(), bar.freeLength(), member.section(), range.findings());
            }
            MemberCheck check = new MemberCheck(member, rules.parameters(), Trace.off());
            for (Combined load : combinations) {
                double least = (load.imposed().get(i, Effects.OfBar.N_START)
                                + load.imposed().get(i, Effects.OfBar.N_END))
                        / 2;
                double greatest = least;
                for (int g = 0; g < weights.size(); g++) {
                    double perUnit = load.onWeight() * weights.get(g).get(i, Effects.OfBar.N_START);
                    least += min(
                            perUnit * areas.get(g).least(),
                            perUnit * areas.get(g).greatest());
                    greatest += max(
                            perUnit * areas.get(g).least(),
                            perUnit * areas.get(g).greatest());
                }
                double force =
                        TrussCheck.denoised(max(least, min(greatest, 0)) * (determinate ? 1 - 1e-9 : ESTIMATED_FORCE));
                double moment =
                        TrussCheck.denoised(load.imposed().greatestMoment(i) * (determinate ? 1 : ESTIMATED_MOMENT));
                check.check(bar.name(), new Forces(force, moment, 0), range.findings());
            }
        }
    }
}
