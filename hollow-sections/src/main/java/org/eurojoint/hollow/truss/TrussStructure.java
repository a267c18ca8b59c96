package org.eurojoint.hollow.truss;

import static java.lang.Math.abs;
import static java.lang.Math.signum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eurojoint.common.Collector;
import org.eurojoint.common.Structure;
import org.eurojoint.common.Structured;
import org.eurojoint.hollow.input.TrussInput;
import org.eurojoint.hollow.joint.LatticeRules;
import org.eurojoint.material.Steel;
import org.jspecify.annotations.Nullable;

/** A truss for the search. Its groups interact at the nodes where they meet, and through its weight and its deflection. */
final class TrussStructure implements Structure {
    /** One design under its own forces. */
    private record Analysed(Stiffness stiffness, LoadCases cases, Effects weight) {}

    /** The deflection that is nearest to its limit. {@code unit} is the effect of 1 N along it. */
    private record Sagging(TrussInput.Combination load, Effects unit, double deflection, double allowed) {}

    private record Under(LocalChecks checks, ForceRange forces, Optional<Allowance> allowance) implements Conditions {
        @Override
        public boolean admits(int scope, int[] design) {
            return checks.passes(scope, design, forces);
        }
    }

    private final Frame frame;
    private final TrussInput input;
    private final List<TrussInput.Combination> loads;
    private final GroupOptions options;
    private final LocalChecks checks;
    private final Sag sag;
    private final boolean determinate;
    /** With any tubes; in a determinate truss their forces hold for all. */
    private final LoadCases statics;
    /** The effect of each group's weight, per mm² of its section. */
    private final List<Effects> perArea;
    /** The last deflection to fail. */
    private volatile @Nullable Sagging watched;

    private TrussStructure(
            Frame frame,
            TrussInput input,
            List<TrussInput.Combination> loads,
            GroupOptions options,
            LocalChecks checks,
            Sag sag) {
        this.frame = frame;
        this.input = input;
        this.loads = loads;
        this.options = options;
        this.checks = checks;
        this.sag = sag;
        determinate = frame.isDeterminate();
        Stiffness nominal = Stiffness.nominal(frame);
        statics = LoadCases.solve(frame, input, nominal);
        perArea = IntStream.range(0, options.groupCount())
                .mapToObj(group ->
                        nominal.solve(Loads.weight(frame, bar -> bar.group().equals(options.nameOf(group)) ? 1 : 0)))
                .toList();
    }

    static Optional<Structure> of(
            Structured.Catalogue<TrussInput> catalogue,
            List<TrussInput.Combination> loads,
            LatticeRules rules,
            boolean checksJoints) {
        TrussInput input = catalogue.withOption(0);
        Frame frame = Frame.of(input);
        Collector trial = catalogue.scratch();
        TrussAssembly.checkWhole(input, frame, trial);
        List<Junction> junctions = checksJoints ? TrussJoints.junctions(frame, trial) : null;
        if (!trial.passes()) {
            return Optional.empty();
        }
        GroupOptions options = new GroupOptions(frame, catalogue, loads);
        boolean hasGaps = junctions != null
                && junctions.stream().anyMatch(junction -> TrussJoints.countsAsGap(input, frame, junction));
        return Optional.of(new TrussStructure(
                frame,
                input,
                loads,
                options,
                new LocalChecks(frame, input, options, junctions, rules, trial),
                Sag.of(frame, input.deflectionLimit(), hasGaps)));
    }

    @Override
    public List<List<Integer>> scopes() {
        return checks.scopes();
    }

    @Override
    public boolean isDeterminate() {
        return determinate;
    }

    @Override
    public Conditions estimated(int[] around, double factor) {
        Analysed design = analyse(around);
        Optional<Allowance> allowance = worstSag(design).map(worst -> {
            Effects service = design.cases().inService(worst.load(), design.weight());
            double byBending = worst.deflection() - SagAllowance.stretch(frame, options, worst.unit(), service, around);
            return new SagAllowance(
                    frame,
                    options,
                    around.length,
                    worst.unit(),
                    List.of(service),
                    worst.allowed() / factor - byBending);
        });
        return new Under(checks, forces(design.cases(), List.of(design.weight()), factor), allowance);
    }

    @Override
    public Conditions necessary(int[] around, double[] least, double spare) {
        Effects lightest = weight(group -> options.partOf(group) < 0
                ? options.area(group, 0)
                : least[options.partOf(group)] / (Steel.DENSITY * options.lengthOf(group)));
        List<Effects> weights = new ArrayList<>(List.of(lightest));
        for (int group = 0; group < options.groupCount(); group++) {
            if (options.partOf(group) >= 0) {
                weights.add(new Effects(frame)
                        .add(1, lightest)
                        .add(spare / (Steel.DENSITY * options.lengthOf(group)), perArea.get(group)));
            }
        }
        Optional<Allowance> allowance = worstSag(analyse(around))
                .map(worst -> new SagAllowance(
                        frame,
                        options,
                        around.length,
                        worst.unit(),
                        weights.stream()
                                .map(weight -> statics.inService(worst.load(), weight))
                                .toList(),
                        worst.allowed()));
        return new Under(checks, forces(statics, weights, 1 - 1e-9), allowance);
    }

    @Override
    public boolean passes(int[] design) {
        if (determinate) {
            Effects weight = weight(group -> options.area(group, options.optionOf(group, design)));
            Sagging last = watched;
            if ((last != null
                            && SagAllowance.stretch(
                                            frame, options, last.unit(), statics.inService(last.load(), weight), design)
                                    > last.allowed() * (1 + 1e-9))
                    || !checks.allPass(design, forces(statics, List.of(weight), 1 - 1e-9))) {
                return false;
            }
        }
        Analysed analysed = analyse(design);
        Optional<Sagging> worst =
                worstSag(analysed).filter(sagging -> sagging.deflection() > sagging.allowed() * (1 + 1e-9));
        worst.ifPresent(sagging -> watched = sagging);
        return worst.isEmpty()
                && (determinate || checks.allPass(design, forces(analysed.cases(), List.of(analysed.weight()), 1)));
    }

    private Analysed analyse(int[] design) {
        Stiffness stiffness = Stiffness.of(frame, options.bars(design));
        return new Analysed(stiffness, LoadCases.solve(frame, input, stiffness), stiffness.ownWeight());
    }

    private Effects weight(IntToDoubleFunction areaOfGroup) {
        Effects sum = new Effects(frame);
        for (int group = 0; group < perArea.size(); group++) {
            sum.add(areaOfGroup.applyAsDouble(group), perArea.get(group));
        }
        return sum;
    }

    private ForceRange forces(LoadCases cases, List<Effects> weights, double factor) {
        return new ForceRange(loads.stream()
                .map(load -> weights.stream()
                        .map(weight -> cases.ultimate(load, weight).times(factor))
                        .toList())
                .toList());
    }

    private Optional<Sagging> worstSag(Analysed design) {
        TrussInput.Combination governing = null;
        int node = -1;
        double rise = 0;
        for (TrussInput.Combination load : loads) {
            Effects service = design.cases().inService(load, design.weight());
            int worst = sag.worstNode(service);
            double own = worst < 0 ? 0 : service.get(worst, Effects.OfNode.RISE);
            if (own != 0 && (node < 0 || abs(own) / sag.allowedAt(worst) > abs(rise) / sag.allowedAt(node))) {
                governing = load;
                node = worst;
                rise = own;
            }
        }
        return governing == null
                ? Optional.empty()
                : Optional.of(new Sagging(
                        governing,
                        design.stiffness().solve(Loads.unit(frame, node)).times(signum(rise)),
                        abs(rise),
                        sag.allowedAt(node)));
    }
}
