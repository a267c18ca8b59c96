package org.eurojoint.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eurojoint.common.Collector;
import org.eurojoint.common.Structured;
import org.eurojoint.document.Node;
import org.eurojoint.engine.Trial;
import org.eurojoint.spi.AssemblyRequest;

/** The options of a structure's parts, priced, under one combination of all other choices. */
final class PartCatalogue<I extends Record, L extends Record> implements Structured.Catalogue<I> {
    private final Problem<I, L> problem;
    private final int[] picks;
    private final List<I> inputs = new ArrayList<>();
    private final Node.Mapping sample;
    private final double base;
    private final double[][] amounts;
    private final double[][] masses;

    PartCatalogue(Problem<I, L> problem, int[] picks) {
        this.problem = problem;
        this.picks = picks.clone();
        sample = problem.choices().design(picks);
        List<String> names = problem.partNames();
        base = problem.tally(sample).amount(problem.objective(), part -> !names.contains(part));
        amounts = problem.parts().stream()
                .map(slot -> new double[problem.choices().size(slot)])
                .toArray(double[][]::new);
        masses = Arrays.stream(amounts).map(double[]::clone).toArray(double[][]::new);
        int most =
                Arrays.stream(amounts).mapToInt(options -> options.length).max().orElseThrow();
        for (int option = 0; option < most; option++) {
            I input = problem.trial()
                    .read(problem.choices().design(problem.choices().withOption(picks, problem.parts(), option)));
            inputs.add(input);
            Tally tally = new Tally(problem.goal());
            problem.sizing().orElseThrow().bill(input, tally);
            for (int part = 0; part < amounts.length; part++) {
                if (option < amounts[part].length) {
                    amounts[part][option] = tally.amount(problem.objective(), names.get(part)::equals);
                    masses[part][option] = tally.amount(GoalKeys.Objective.MASS, names.get(part)::equals);
                }
            }
        }
    }

    @Override
    public List<String> parts() {
        return problem.partNames();
    }

    @Override
    public int size(int part) {
        return amounts[part].length;
    }

    @Override
    public I withOption(int option) {
        return inputs.get(option);
    }

    @Override
    public boolean passes(Consumer<AssemblyRequest> work) {
        return problem.trial().admits(sample, work);
    }

    @Override
    public Collector scratch() {
        return Trial.scratch();
    }

    int count() {
        return amounts.length;
    }

    /** The objective of all that is no part. */
    double base() {
        return base;
    }

    double amount(int part, int option) {
        return amounts[part][option];
    }

    double amount(int[] design) {
        double sum = base;
        for (int part = 0; part < design.length; part++) {
            sum += amounts[part][design[part]];
        }
        return sum;
    }

    double mass(int part, int option) {
        return masses[part][option];
    }

    /** For each part every option, cheapest first. */
    int[][] options() {
        return IntStream.range(0, count())
                .mapToObj(part -> IntStream.range(0, size(part))
                        .boxed()
                        .sorted(Comparator.comparingDouble(option -> amounts[part][option]))
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The picks of all the choices, for a design of the parts. */
    int[] picksOf(int[] design) {
        int[] all = picks.clone();
        for (int part = 0; part < design.length; part++) {
            all[problem.parts().get(part)] = design[part];
        }
        return all;
    }

    /** The whole check of a design. */
    boolean confirms(int[] design) {
        return problem.passes(picksOf(design));
    }
}
