package org.eurojoint.hollow.truss;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eurojoint.Goal;
import org.eurojoint.common.Screen;
import org.eurojoint.common.Screened;
import org.eurojoint.hollow.HollowJoint;
import org.eurojoint.hollow.Truss;
import org.eurojoint.hollow.input.TrussInput;
import org.eurojoint.hollow.joint.LatticeRules;
import org.eurojoint.hollow.joint.Layout;
import org.eurojoint.hollow.joint.TubeRange;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.hollow.member.MemberCheck;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Criterion;
import org.eurojoint.result.Detail;
import org.eurojoint.result.Value;
import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.spi.Bill;
import org.eurojoint.spi.Canvas;
import org.eurojoint.spi.Faults;
import org.eurojoint.spi.Findings;
import org.eurojoint.spi.Sizing;
import org.eurojoint.text.Names;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Unit;

/** The type {@code truss}: a plane truss of hollow sections, from its loads to every member and joint. */
public final class TrussAssembly implements Screened<TrussInput, TrussInput.Combination> {
    private static final Criterion SWAY = new Criterion("Buckling in the plane", Unit.NONE, Clause.members("6.3.1.3"));

    @Inject
    LatticeRules rules;

    private boolean checksJoints = true;

    @Override
    public String type() {
        return "truss";
    }

    @Override
    public Class<TrussInput> inputType() {
        return TrussInput.class;
    }

    @Override
    public Class<TrussInput.Combination> loadType() {
        return TrussInput.Combination.class;
    }

    @Override
    public void validate(TrussInput input, Faults faults) {
        new TrussFaults(input, faults).find();
    }

    @Override
    public void validateLoad(TrussInput input, TrussInput.Combination load, Faults faults) {
        BiConsumer<String, Map<String, Double>> requireCases = (key, factors) -> factors.keySet().stream()
                .filter(name -> !input.cases().containsKey(name))
                .forEach(name -> faults.add(
                        key + "." + name,
                        Names.unknown("load case", name, input.cases().keySet())));
        if (load.factors().isEmpty()) {
            faults.add("factors", "needs at least one load case");
        }
        requireCases.accept("factors", load.factors());
        load.service().ifPresent(factors -> requireCases.accept("service", factors));
    }

    @Override
    public LoadCheck<TrussInput.Combination> analyse(TrussInput input, AssemblyRequest request) {
        Findings findings = request.findings();
        Frame frame = Frame.of(input);
        Sections sections = new Sections(input, request);
        List<Member> members = frame.bars().stream().map(sections::member).toList();
        if (new FreeLengths(frame).sways()) {
            findings.notMade(
                    SWAY, "a panel without a diagonal can sway, which the members' buckling lengths do not cover");
        }
        List<TrussJoints.Found> joints = List.of();
        if (checksJoints) {
            joints = new TrussJoints(input, frame, members::get, request, rules).find();
            frame.bars()
                    .forEach(bar ->
                            TubeRange.checkLength(bar.name(), bar.freeLength(), sections.section(bar), findings));
        }
        if (request.detail() != Detail.BRIEF) {
            describe(input, frame, joints, findings);
        }
        Stiffness stiffness = new Stiffness(
                frame,
                bar -> sections.section(bar).area(),
                bar -> sections.section(bar).secondMoment());
        Effects weight =
                stiffness.solve(Loads.weight(frame, bar -> sections.section(bar).area()));
        Map<String, Effects> cases = new HashMap<>();
        input.cases()
                .forEach((name, given) -> cases.put(
                        name, stiffness.solve(Loads.of(given, frame)).add(given.selfWeight() ? 1 : 0, weight)));
        return new TrussCheck(
                frame,
                members.stream()
                        .map(member -> new MemberCheck(member, rules.parameters(), findings.trace()))
                        .toList(),
                joints,
                cases,
                input.deflectionLimit(),
                request.detail(),
                new LinkedHashSet<>(input.cases().keySet()));
    }

    @Override
    public List<String> fixedKeys() {
        return List.of("cases");
    }

    private static void describe(TrussInput input, Frame frame, List<TrussJoints.Found> joints, Findings findings) {
        double volume = input.groups().entrySet().stream()
                .mapToDouble(group -> group.getValue().tube().area() * frame.lengthOf(group.getKey()))
                .sum();
        findings.put(Goal.MASS.of(volume * Steel.DENSITY));
        for (TrussJoints.Found joint : joints) {
            Layout layout = joint.node().layout();
            List<Value> cells =
                    new ArrayList<>(List.of(Truss.NAME.of(joint.name()), HollowJoint.SHAPE.of(layout.shape())));
            if (!layout.pairs().isEmpty()) {
                cells.addAll(List.of(
                        HollowJoint.GAP.of(layout.narrowestGap()), HollowJoint.ECCENTRICITY.of(layout.eccentricity())));
            }
            findings.addRow(Truss.JOINTS, cells.toArray(Value[]::new));
        }
        input.groups().forEach((name, group) -> {
            if (Frame.isChord(name) && group.restraintSpacing().isEmpty()) {
                findings.note("The chord '" + name
                        + "' has no 'restraint_spacing', so it is taken to be held out of the plane at every node.");
            }
        });
        if (input.cases().values().stream().noneMatch(TrussInput.Case::selfWeight)) {
            findings.note("No load case has 'self_weight: true', so the truss's own weight is not counted.");
        }
        if (joints.stream()
                .map(joint -> joint.node().layout())
                .anyMatch(layout -> layout.braces().stream()
                        .anyMatch(
                                brace -> brace.tube().b() > 0.6 * layout.chord().b()))) {
            findings.note(
                    "EN 1993-1-1 BB.1.3(3) gives 0.75 L for braces up to 0.6 of the chord's width. Wider ones take it here too, unless 'buckling_factor' is given.");
        }
        findings.note("The braces' welds are taken to have full strength.");
    }

    @Override
    public void bill(TrussInput input, Bill bill) {
        Frame frame = Frame.of(input);
        input.groups().forEach((name, group) -> {
            double length = frame.lengthOf(name);
            bill.steel(
                    GroupScreen.PREFIX + name,
                    name,
                    group.steel(),
                    group.tube().area() * length,
                    group.tube().perimeter() * length);
        });
    }

    @Override
    public Screen<TrussInput> screen(TrussInput input, List<TrussInput.Combination> loads) {
        return new TrussFaults(input, (key, message) -> {}).find()
                ? new GroupScreen(input, loads, rules, checksJoints)
                : (candidate, parts, request) ->
                        request.findings().notMade(TrussJoints.KNOWN, "the truss cannot be analysed");
    }

    @Override
    @SuppressWarnings("UnnecessaryAssignment") // the copy is not injected
    public Optional<Sizing<TrussInput, TrussInput.Combination>> membersAlone() {
        TrussAssembly members = new TrussAssembly();
        members.rules = rules;
        members.checksJoints = false;
        return Optional.of(members);
    }

    @Override
    public void draw(TrussInput input, Canvas<TrussInput.Combination> canvas) {
        TrussFigure.draw(input, canvas.result(), canvas.drawing("Members and joints, by their highest utilisation"));
    }
}
