package org.eurojoint.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eurojoint.common.Screen;
import org.eurojoint.common.Screened;
import org.eurojoint.document.Node;

/** The designs that differ only in their parts. Its objective is a base plus one amount for each part. */
final class Scenario<I extends Record, L extends Record> {
    /** Up to this many designs, all are checked rather than trusting an estimate. */
    private static final int FEW = 5000;

    record Option(int pick, double amount, double mass) {}

    private record Known(List<String> settled, Map<String, Screen.Range> masses) implements Screen.Parts {
        @Override
        public Optional<Screen.Range> mass(String part) {
            return settled.contains(part) ? Optional.empty() : Optional.ofNullable(masses.get(part));
        }
    }

    private record Pair(int first, int firstPick, int second, int secondPick) {}

    private final Problem<I, L> problem;
    private final int[] picks;
    private final double base;
    private final Optional<Screen<I>> screen;
    private final Map<Pair, Boolean> pairs = new HashMap<>();
    private final List<List<Option>> options;
    private final Map<String, Screen.Range> masses;

    /** @param rank its place in the order of the choices */
    Scenario(Problem<I, L> problem, int[] picks, int rank) {
        this.problem = problem;
        this.picks = picks.clone();
        Node.Mapping sample = problem.choices().design(picks);
        List<String> names = IntStream.range(0, problem.parts().size())
                .mapToObj(problem::nameOf)
                .toList();
        base = problem.sizing().isEmpty()
                ? rank
                : problem.tally(sample).amount(problem.objective(), part -> !names.contains(part));
        screen = names.isEmpty()
                ? Optional.empty()
                : problem.sizing()
                        .flatMap(Screened::of)
                        .map(screened -> screened.screen(
                                problem.trial().read(sample), problem.trial().loads()))
                        .filter(found ->
                                !found.isEstimate() || problem.choices().designs() > FEW);
        options =
                screened(IntStream.range(0, names.size()).mapToObj(this::priced).toList());
        masses = masses(options);
    }

    private List<Option> priced(int part) {
        int slot = problem.parts().get(part);
        Predicate<String> own = problem.nameOf(part)::equals;
        int[] design = picks.clone();
        List<Option> priced = new ArrayList<>();
        for (design[slot] = 0; design[slot] < problem.choices().size(slot); design[slot]++) {
            Tally tally = problem.tally(problem.choices().design(design));
            priced.add(new Option(
                    design[slot], tally.amount(problem.objective(), own), tally.amount(GoalKeys.Objective.MASS, own)));
        }
        priced.sort(Comparator.comparingDouble(Option::amount));
        return priced;
    }

    boolean isEstimate() {
        return screen.map(Screen::isEstimate).orElse(false);
    }

    boolean passes(int[] design) {
        return problem.passes(design, screen);
    }

    double base() {
        return base;
    }

    int[] picks() {
        return picks.clone();
    }

    /** For each part, the options that may pass at any price, cheapest first. */
    List<List<Option>> options() {
        return options;
    }

    /** Infinite if some part has no option left. */
    double floor() {
        return base
                + options.stream()
                        .mapToDouble(list -> list.isEmpty()
                                ? Double.POSITIVE_INFINITY
                                : list.get(0).amount())
                        .sum();
    }

    double ceiling() {
        return base
                + options.stream()
                        .mapToDouble(list ->
                                list.isEmpty() ? 0 : list.get(list.size() - 1).amount())
                        .sum();
    }

    /** The options that may pass within a budget. It caps the masses, which may tighten the screen. */
    List<List<Option>> within(double budget) {
        double slack = budget - floor();
        return screened(options.stream()
                .map(list -> list.stream()
                        .filter(option -> option.amount() - list.get(0).amount() <= slack)
                        .toList())
                .toList());
    }

    private List<List<Option>> screened(List<List<Option>> all) {
        if (screen.isEmpty()) {
            return all;
        }
        List<List<Option>> kept = new ArrayList<>(all);
        for (int part = 0; part < all.size(); part++) {
            Known known = new Known(List.of(problem.nameOf(part)), masses(kept));
            int slot = problem.parts().get(part);
            int[] design = picks.clone();
            kept.set(
                    part,
                    all.get(part).stream()
                            .filter(option -> {
                                design[slot] = option.pick();
                                return admits(design, known);
                            })
                            .toList());
        }
        return kept;
    }

    /** Whether the option of {@code part} in a design may pass beside those of the parts before it. */
    boolean fitsEarlier(int part, int[] design) {
        for (int earlier = 0; earlier < part && screen.isPresent(); earlier++) {
            Pair pair = new Pair(
                    earlier,
                    design[problem.parts().get(earlier)],
                    part,
                    design[problem.parts().get(part)]);
            if (!pairs.computeIfAbsent(
                    pair,
                    key -> admits(
                            design,
                            new Known(List.of(problem.nameOf(key.first()), problem.nameOf(key.second())), masses)))) {
                return false;
            }
        }
        return true;
    }

    private boolean admits(int[] design, Known known) {
        return problem.trial().admits(screen.orElseThrow(), problem.choices().design(design), known);
    }

    private Map<String, Screen.Range> masses(List<List<Option>> lists) {
        Map<String, Screen.Range> ranges = new HashMap<>();
        for (int part = 0; part < lists.size(); part++) {
            List<Option> list = lists.get(part);
            ranges.put(
                    problem.nameOf(part),
                    new Screen.Range(
                            list.stream().mapToDouble(Option::mass).min().orElse(0),
                            list.stream().mapToDouble(Option::mass).max().orElse(0)));
        }
        return ranges;
    }
}
