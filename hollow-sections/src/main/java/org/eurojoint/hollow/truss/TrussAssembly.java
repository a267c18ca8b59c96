package org.eurojoint.hollow.truss;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eurojoint.Goal;
import org.eurojoint.common.Collector;
import org.eurojoint.common.SeesAllCases;
import org.eurojoint.common.Structure;
import org.eurojoint.common.Structured;
import org.eurojoint.hollow.HollowJoint;
import org.eurojoint.hollow.Truss;
import org.eurojoint.hollow.input.TrussInput;
import org.eurojoint.hollow.joint.LatticeRules;
import org.eurojoint.hollow.joint.Layout;
import org.eurojoint.hollow.joint.WeldedNode;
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
public final class TrussAssembly
        implements Structured<TrussInput, TrussInput.Combination>, SeesAllCases<TrussInput, TrussInput.Combination> {
    static final String GROUPS = "groups.";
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
    public LoadCheck<TrussInput.Combination> analyse(
            TrussInput input, List<TrussInput.Combination> loads, AssemblyRequest request) {
        Collector findings = Collector.of(request.findings());
        Frame frame = Frame.of(input);
        List<SizedBar> bars = SizedBar.all(frame, input, loads, request);
        checkWhole(input, frame, findings);
        Stiffness stiffness = Stiffness.of(frame, bars);
        LoadCases cases = LoadCases.solve(frame, input, stiffness);
        Effects weight = stiffness.ownWeight();
        TrussJoints layouts = new TrussJoints(input, frame, bars::get, rules);
        List<NodeJoint> joints = new ArrayList<>();
        if (checksJoints) {
            List<Effects> combinations =
                    loads.stream().map(load -> cases.ultimate(load, weight)).toList();
            for (Junction junction : TrussJoints.junctions(frame, findings)) {
                TrussAssumptions.requireSoundChord(
                        input, junction, layouts.chords(junction).size() > 1, findings);
                if (!junction.braces().isEmpty()) {
                    joints.add(layouts.choose(junction, combinations, findings));
                }
            }
            bars.forEach(bar -> bar.checkLength(findings));
        }
        new TrussAssumptions(input, frame, joints).declare(rules.welds(), findings);
        if (request.detail() != Detail.BRIEF) {
            describe(input, frame, joints, findings);
        }
        boolean hasGaps = joints.stream()
                .anyMatch(joint -> TrussJoints.countsAsGap(input, frame, joint.junction()) || joint.hasGap());
        return new TrussCheck(
                cases,
                weight,
                bars,
                bars.stream()
                        .map(bar -> new MemberCheck(bar.member(), rules.parameters(), findings.trace()))
                        .toList(),
                joints,
                Sag.of(frame, input.deflectionLimit(), hasGaps),
                request.detail(),
                new LinkedHashSet<>(input.cases().keySet()));
    }

    /** What holds or fails whatever the tubes are. */
    static void checkWhole(TrussInput input, Frame frame, Findings findings) {
        TrussAssumptions.BEARINGS.require(input.bearingsChecked(), findings);
        if (new FreeLengths(frame).sways()) {
            findings.notMade(
                    SWAY, "a panel without a diagonal can sway, which the members' buckling lengths do not cover");
        }
    }

    @Override
    public List<String> fixedKeys() {
        return List.of("cases");
    }

    private static void describe(TrussInput input, Frame frame, List<NodeJoint> joints, Findings findings) {
        double volume = input.groups().entrySet().stream()
                .mapToDouble(group -> group.getValue().tube().area() * frame.lengthOf(group.getKey()))
                .sum();
        findings.put(Goal.MASS.of(volume * Steel.DENSITY));
        for (NodeJoint joint : joints) {
            for (WeldedNode node : joint.nodes()) {
                Layout layout = node.layout();
                List<Value> cells =
                        new ArrayList<>(List.of(Truss.NAME.of(joint.name()), HollowJoint.SHAPE.of(layout.shape())));
                if (!layout.pairs().isEmpty()) {
                    cells.addAll(List.of(
                            HollowJoint.GAP.of(layout.narrowestGap()),
                            HollowJoint.ECCENTRICITY.of(layout.eccentricity())));
                }
                findings.addRow(Truss.JOINTS, cells.toArray(Value[]::new));
            }
        }
    }

    @Override
    public void bill(TrussInput input, Bill bill) {
        Frame frame = Frame.of(input);
        input.groups().forEach((name, group) -> {
            double length = frame.lengthOf(name);
            bill.steel(
                    GROUPS + name,
                    name,
                    group.steel(),
                    group.tube().area() * length,
                    group.tube().perimeter() * length);
        });
    }

    @Override
    public Optional<Structure> structure(Catalogue<TrussInput> catalogue, List<TrussInput.Combination> loads) {
        return new TrussFaults(catalogue.withOption(0), (key, message) -> {}).find()
                ? TrussStructure.of(catalogue, loads, rules, checksJoints)
                : Optional.empty();
    }

    @Override
    @SuppressWarnings("UnnecessaryAssignment") // the copy is not injected
    public Sizing<TrussInput, TrussInput.Combination> membersAlone() {
        TrussAssembly members = new TrussAssembly();
        members.rules = rules;
        members.checksJoints = false;
        return members;
    }

    @Override
    public void draw(TrussInput input, Canvas<TrussInput.Combination> canvas) {
        TrussFigure.draw(input, canvas.result(), canvas.drawing("Members and joints, by their highest utilisation"));
    }
}
