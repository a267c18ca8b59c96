package org.eurojoint.testkit;

import static java.lang.Math.abs;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Check;
import org.eurojoint.result.Detail;
import org.eurojoint.result.Outcome;
import org.eurojoint.result.Status;

/** What must hold for a joint's verdicts, whatever its loads. */
record VerdictProperties(LoadSpace space, Random random) {
    private static final int POINTS = 12;
    private static final int ZOOMS = 6;

    /** Utilisations above this all count alike: the joint has long failed. */
    private static final double FAILED = 1.2;

    private static final double JUMP = 0.005;

    /** Walks one force through zero, and closes in on the places where the utilisation bends most. */
    void assertContinuous(BiPredicate<CaseResult, CaseResult> isStep) {
        for (double[] load : space.sample(random, 3)) {
            int force = random.nextInt(space.size());
            double reach = 1.3 * (load[force] == 0 ? space.sizeOf(force) : abs(load[force]));
            double from = space.takesEitherSign(force) ? -reach : 0;
            closeIn(load, force, from, reach, ZOOMS, isStep);
            closeIn(load, force, 1e-8 * from, 1e-8 * reach, 0, isStep);
        }
    }

    private void closeIn(
            double[] load, int force, double from, double to, int zooms, BiPredicate<CaseResult, CaseResult> isStep) {
        List<double[]> loads = IntStream.rangeClosed(0, POINTS)
                .mapToObj(i -> LoadSpace.with(load, force, (from * (POINTS - i) + to * i) / POINTS))
                .toList();
        List<CaseResult> cases = space.check(loads, Detail.BRIEF);
        if (cases.isEmpty()) {
            return;
        }
        double[] rises = new double[POINTS];
        Arrays.setAll(rises, i -> used(cases.get(i + 1)) - used(cases.get(i)));
        if (zooms == 0) {
            for (int i = 0; i < POINTS; i++) {
                Contracts.require(
                        abs(rises[i]) < JUMP || isStep.test(cases.get(i), cases.get(i + 1)),
                        "the utilisation jumps from " + describe(loads.get(i), cases.get(i)) + " to "
                                + describe(loads.get(i + 1), cases.get(i + 1)));
            }
            return;
        }
        IntStream.range(0, POINTS)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -unevenness(rises, i)))
                .limit(zooms == ZOOMS ? 3 : 1)
                .forEach(i -> closeIn(load, force, loads.get(i)[force], loads.get(i + 1)[force], zooms - 1, isStep));
    }

    /** How far a rise differs from the more like of its neighbours. */
    private static double unevenness(double[] rises, int i) {
        return min(abs(rises[i] - rises[i == 0 ? 1 : i - 1]), abs(rises[i] - rises[i == POINTS - 1 ? i - 1 : i + 1]));
    }

    void assertPassesWhenScaledDown() {
        for (double[] load : space.sample(random, 8)) {
            List<double[]> loads = DoubleStream.of(1, 0.95, 0.7, 0.4, 0.1, 1e-3, 1e-6)
                    .mapToObj(factor -> LoadSpace.times(load, factor))
                    .toList();
            List<CaseResult> cases = space.check(loads, Detail.BRIEF);
            for (int i = 1; i < cases.size(); i++) {
                Contracts.require(
                        cases.get(i - 1).status() != Status.PASS || cases.get(i).status() == Status.PASS,
                        "it passes " + space.describe(loads.get(i - 1)) + ", but not "
                                + describe(loads.get(i), cases.get(i)));
            }
        }
    }

    void assertIndifferentToTraces() {
        for (double[] load : space.sample(random, 6)) {
            List<double[]> loads = new ArrayList<>(List.of(load));
            for (int force = 0; force < load.length; force++) {
                if (load[force] == 0) {
                    loads.add(LoadSpace.with(load, force, LoadSpace.TRACE));
                    loads.add(LoadSpace.with(load, force, space.takesEitherSign(force) ? -LoadSpace.TRACE : 0));
                }
            }
            List<CaseResult> cases = space.check(loads, Detail.BRIEF);
            for (int i = 1; i < cases.size(); i++) {
                Contracts.require(
                        (cases.get(i).status() == Status.PASS) == (cases.get(0).status() == Status.PASS)
                                || abs(used(cases.get(0)) - 1) < JUMP,
                        "a trace turns " + describe(load, cases.get(0)) + " into "
                                + describe(loads.get(i), cases.get(i)));
            }
        }
    }

    void assertBalanced(BiConsumer<ToDoubleFunction<String>, CaseResult> balance) {
        List<double[]> loads = space.sample(random, 8);
        List<CaseResult> cases = space.check(loads, Detail.FULL);
        for (int i = 0; i < cases.size(); i++) {
            double[] load = loads.get(i);
            if (cases.get(i).status() == Status.PASS) {
                try {
                    balance.accept(key -> space.value(load, key), cases.get(i));
                } catch (AssertionError e) {
                    throw new AssertionError("under " + space.describe(load) + ", " + e.getMessage(), e);
                }
            }
        }
    }

    private static double used(CaseResult result) {
        return min(FAILED, result.utilisation().orElse(0));
    }

    private String describe(double[] load, CaseResult result) {
        return space.describe(load) + " (" + result.status() + ", "
                + result.checks().stream()
                        .filter(check -> check.outcome() != Outcome.PASS)
                        .findFirst()
                        .or(result::governing)
                        .map(Check::describe)
                        .orElse("no check")
                + ")";
    }
}
