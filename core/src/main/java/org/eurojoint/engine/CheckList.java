package org.eurojoint.engine;

import java.util.AbstractList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.eurojoint.result.Check;
import org.jspecify.annotations.Nullable;

/** Checks without their repeats, which are sought only once somebody reads the list. A component repeats its conditions at each place. */
final class CheckList extends AbstractList<Check> {
    private final GrowingList<Check> made;

    /** Threads that race here set equal, immutable lists. */
    private @Nullable List<Check> distinct;

    CheckList(GrowingList<Check> made) {
        this.made = made;
    }

    @Override
    public Check get(int index) {
        return distinct().get(index);
    }

    @Override
    public int size() {
        return distinct().size();
    }

    List<Check> withRepeats() {
        return made;
    }

    int sizeWithRepeats() {
        return made.size();
    }

    /** The first with the highest utilisation. */
    Optional<Check> governing() {
        Check governing = null;
        double highest = -1;
        for (int i = 0; i < made.size(); i++) {
            Check check = made.get(i);
            double utilisation = check.utilisation().orElse(-1);
            if (utilisation > highest) {
                highest = utilisation;
                governing = check;
            }
        }
        return Optional.ofNullable(governing);
    }

    private List<Check> distinct() {
        List<Check> known = distinct;
        if (known == null) {
            known = List.copyOf(new LinkedHashSet<>(made));
            distinct = known;
        }
        return known;
    }
}
