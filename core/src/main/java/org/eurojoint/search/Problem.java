package org.eurojoint.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eurojoint.common.Screen;
import org.eurojoint.document.Node;
import org.eurojoint.engine.Trial;
import org.eurojoint.spi.Sizing;

/**
 * What is searched.
 *
 * @param parts the slots that are priced and screened one by one, in the order in which they are settled
 * @param confirmed the last word on a design that has passed its trial
 */
record Problem<I extends Record, L extends Record>(
        Trial<I, L> trial,
        Choices choices,
        List<Integer> parts,
        GoalKeys goal,
        GoalKeys.Objective objective,
        Predicate<Node.Mapping> confirmed) {

    Optional<Sizing<I, L>> sizing() {
        return objective == GoalKeys.Objective.ORDER ? Optional.empty() : trial.sizing();
    }

    Tally tally(Node.Mapping design) {
        Tally tally = new Tally(goal);
        trial.sizing().ifPresent(sizing -> sizing.bill(trial.read(design), tally));
        return tally;
    }

    String nameOf(int part) {
        return choices.slots().get(parts.get(part)).path();
    }

    int[] otherSlots() {
        return IntStream.range(0, choices.slots().size())
                .filter(slot -> !parts.contains(slot))
                .toArray();
    }

    boolean passes(int[] picks, Optional<Screen<I>> screen) {
        Node.Mapping design = choices.design(picks);
        return trial.passes(design, screen) && confirmed.test(design);
    }
}
