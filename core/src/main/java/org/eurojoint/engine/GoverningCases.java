package org.eurojoint.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eurojoint.document.Node;
import org.eurojoint.result.Check;
import org.eurojoint.result.Criterion;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Unit;

/**
 * The load cases worth checking again under an adverse value: those in which some check is at its worst. Cases compete
 * only with others that assume the same and whose forces have the same signs, since a value may harm one sense alone.
 * A strict check takes no such short cut.
 */
final class GoverningCases {
    private record Kind(List<DeclaredAssumption> assumptions, int signs) {}

    private record Subject(Criterion criterion, String place) {}

    private record Worst(double utilisation, Node load) {}

    private static final Subject ANY = new Subject(new Criterion("", Unit.NONE, new Clause("", "")), "");

    private final boolean tracks;
    private final boolean keepsEveryCase;
    private final Map<List<DeclaredAssumption>, List<Node>> everyCase = new LinkedHashMap<>();
    private final Set<DeclaredAssumption> assumptions = new LinkedHashSet<>();
    private final Map<Kind, Map<Subject, Worst>> worst = new LinkedHashMap<>();

    /** Unless it {@code tracks} the cases, it only gathers what they assume. */
    GoverningCases(boolean tracks, boolean keepsEveryCase) {
        this.keepsEveryCase = keepsEveryCase;
        this.tracks = tracks;
    }

    void add(Node load, CheckedCase checked) {
        for (int i = 0; i < checked.assumptions().size(); i++) {
            assumptions.add(checked.assumptions().get(i));
        }
        if (!tracks) {
            return;
        }
        if (keepsEveryCase) {
            everyCase
                    .computeIfAbsent(checked.assumptions(), unused -> new ArrayList<>())
                    .add(load);
            return;
        }
        Map<Subject, Worst> ofKind = worst.computeIfAbsent(
                new Kind(checked.assumptions(), signs(load)),
                unused -> new LinkedHashMap<>(Map.of(ANY, new Worst(0, load))));
        for (Check check : checked.checks().withRepeats()) {
            check.utilisation()
                    .ifPresent(utilisation -> ofKind.merge(
                            new Subject(check.criterion(), check.place()),
                            new Worst(utilisation, load),
                            (earlier, later) -> later.utilisation() > earlier.utilisation() ? later : earlier));
        }
    }

    /** What any case assumed, in the order of first mention. */
    Set<DeclaredAssumption> assumptions() {
        return assumptions;
    }

    /** The governing loads among the cases whose assumptions are {@code wanted}. */
    List<Node> loads(Predicate<List<DeclaredAssumption>> wanted) {
        if (keepsEveryCase) {
            return everyCase.entrySet().stream()
                    .filter(kind -> wanted.test(kind.getKey()))
                    .flatMap(kind -> kind.getValue().stream())
                    .toList();
        }
        return worst.entrySet().stream()
                .filter(kind -> wanted.test(kind.getKey().assumptions()))
                .flatMap(kind -> kind.getValue().values().stream())
                .map(Worst::load)
                .distinct()
                .toList();
    }

    /** Tells apart the sets of keys whose numbers are negative. */
    private static int signs(Node load) {
        int signs = 0;
        if (load instanceof Node.Mapping keys) {
            for (int i = 0; i < keys.size(); i++) {
                Node value = keys.entry(i).value();
                boolean negative = value instanceof Node.Numeral number
                        ? number.value() < 0
                        : value instanceof Node.Text text
                                && (text.text().startsWith("-") || text.text().startsWith("−"));
                signs += negative
                        ? Integer.rotateLeft(0x9E3779B9 * keys.entry(i).key().hashCode(), 15)
                        : 0;
            }
        }
        return signs;
    }
}
