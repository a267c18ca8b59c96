package org.eurojoint.hollow.truss;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eurojoint.common.Collector;
import org.eurojoint.hollow.input.TrussInput;
import org.eurojoint.hollow.joint.LatticeRules;
import org.eurojoint.hollow.joint.TubeRange;
import org.eurojoint.hollow.member.MemberCheck;
import org.eurojoint.trace.Trace;
import org.jspecify.annotations.Nullable;

/** A truss's own checks, sorted by the groups that they depend on. They report to no one, and say only whether they pass. */
final class LocalChecks {
    private interface Local {
        boolean passes(int[] design, ForceRange forces);
    }

    /** What failed last tends to fail the next design too, so it goes first. A race only changes the order of the checks. */
    private static final class FailFirst {
        private int last;

        boolean allPass(int count, IntPredicate passes) {
            int first = count == 0 ? 0 : last % count;
            for (int i = 0; i < count; i++) {
                int next = (first + i) % count;
                if (!passes.test(next)) {
                    last = next;
                    return false;
                }
            }
            return true;
        }
    }

    private final Frame frame;
    private final TrussInput input;
    private final GroupOptions options;
    private final LatticeRules rules;
    private final Collector nowhere;
    private final List<List<Integer>> scopes = new ArrayList<>();
    private final List<Local> checks = new ArrayList<>();
    private final FailFirst amongScopes = new FailFirst();

    /** {@code junctions} is null if the joints are not to be checked. */
    LocalChecks(
            Frame frame,
            TrussInput input,
            GroupOptions options,
            @Nullable List<Junction> junctions,
            LatticeRules rules,
            Collector nowhere) {
        this.frame = frame;
        this.input = input;
        this.options = options;
        this.rules = rules;
        this.nowhere = nowhere;
        Map<List<Integer>, List<Local>> byScope = new LinkedHashMap<>();
        BiConsumer<IntStream, Local> add = (bars, check) -> byScope.computeIfAbsent(
                        bars.map(options::groupOf)
                                .map(options::partOf)
                                .filter(part -> part >= 0)
                                .distinct()
                                .sorted()
                                .boxed()
                                .toList(),
                        unused -> new ArrayList<>())
                .add(check);
        for (int bar = 0; bar < frame.bars().size(); bar++) {
            add.accept(IntStream.of(bar), member(bar, junctions != null));
        }
        Set<List<Integer>> meetings = new HashSet<>();
        for (Junction junction : junctions == null ? List.<Junction>of() : junctions) {
            for (Junction.End chord : junction.chords()) {
                for (Junction.Arm arm : junction.braces()) {
                    if (meetings.add(List.of(
                            options.groupOf(chord.bar()),
                            options.groupOf(arm.end().bar())))) {
                        addRanges(chord.bar(), arm.end().bar(), add);
                    }
                }
            }
            add.accept(frame.endsAt(junction.node()).stream().mapToInt(Junction.End::bar), joint(junction));
        }
        byScope.forEach((scope, own) -> {
            FailFirst order = new FailFirst();
            scopes.add(scope);
            checks.add((design, forces) ->
                    order.allPass(own.size(), i -> own.get(i).passes(design, forces)));
        });
    }

    List<List<Integer>> scopes() {
        return scopes;
    }

    boolean passes(int scope, int[] design, ForceRange forces) {
        return checks.get(scope).passes(design, forces);
    }

    boolean allPass(int[] design, ForceRange forces) {
        return amongScopes.allPass(checks.size(), scope -> passes(scope, design, forces));
    }

    private Local member(int index, boolean pinnedByItsLength) {
        return (design, forces) -> {
            if (!options.hasStrengths(index, design)) {
                return false;
            }
            SizedBar bar = options.bar(index, design);
            Collector trial = nowhere.scratch();
            if (pinnedByItsLength) {
                bar.checkLength(trial);
            }
            MemberCheck check = new MemberCheck(bar.member(), rules.parameters(), Trace.off());
            for (int i = 0; i < forces.least().size() && trial.passes(); i++) {
                bar.check(check, forces.least().get(i), 0, trial);
            }
            return trial.passes();
        };
    }

    /** The part of a joint's ranges of validity that needs only one or two tubes, and so rules them out earlier. */
    private void addRanges(int chord, int brace, BiConsumer<IntStream, Local> add) {
        add.accept(
                IntStream.of(chord),
                (design, forces) -> inRange(
                        range -> range.checkChord(options.bar(chord, design).member(), false)));
        add.accept(
                IntStream.of(brace),
                (design, forces) -> inRange(
                        range -> range.checkBrace(options.bar(brace, design).member())));
        add.accept(
                IntStream.of(chord, brace),
                (design, forces) -> inRange(range -> range.checkOnChord(
                        options.bar(brace, design).member(),
                        options.bar(chord, design).member(),
                        false)));
    }

    private boolean inRange(Consumer<TubeRange> check) {
        Collector trial = nowhere.scratch();
        check.accept(new TubeRange(rules.scope(), true, trial));
        return trial.passes();
    }

    private Local joint(Junction junction) {
        FailFirst order = new FailFirst();
        return (design, forces) -> {
            TrussJoints layouts = new TrussJoints(input, frame, bar -> options.bar(bar, design), rules);
            Collector trial = nowhere.scratch();
            TrussAssumptions.requireSoundChord(
                    input, junction, layouts.chords(junction).size() > 1, trial);
            if (!trial.passes() || junction.braces().isEmpty()) {
                return trial.passes();
            }
            List<List<Effects>> combinations = forces.at(junction);
            return layouts.firstThatHolds(
                            junction,
                            nowhere,
                            joint -> order.allPass(combinations.size(), i -> bearsAny(joint, combinations.get(i))))
                    .isPresent();
        };
    }

    private boolean bearsAny(NodeJoint joint, List<Effects> sets) {
        for (int i = 0; i < sets.size(); i++) {
            if (joint.holds(frame, sets.get(i), rules.parameters(), nowhere.scratch())) {
                return true;
            }
        }
        return false;
    }
}
