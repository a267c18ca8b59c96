package org.eurojoint.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eurojoint.common.Structure;

/** A structure's local conditions under one set of forces. Each is evaluated once for each choice of its parts. Thread-safe. */
final class Network {
    private final Structure.Conditions conditions;
    private final PartCatalogue<?, ?> catalogue;
    private final Order order;
    private final List<Map<Long, Boolean>> known;

    /**
     * The order in which the parts are settled.
     *
     * @param closing for each depth, the scopes of several parts whose last part is settled there, small ones first
     * @param opening for each scope, the depth of its first part
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Order(int[] parts, int[][] scopes, int[][] closing, int[] opening) {
        /** Starts at an end of the structure, and takes next the part that is most tightly bound to those so far. */
        static Order of(List<List<Integer>> scopes, PartCatalogue<?, ?> catalogue) {
            List<Integer> placed = new ArrayList<>();
            while (placed.size() < catalogue.count()) {
                placed.add(IntStream.range(0, catalogue.count())
                        .boxed()
                        .filter(part -> !placed.contains(part))
                        .min(Comparator.comparingDouble((Integer part) ->
                                        placed.isEmpty() ? neighbours(part, scopes) : -bond(part, placed, scopes))
                                .thenComparingDouble(part -> -catalogue.amount(part, 0)))
                        .orElseThrow());
            }
            int[][] closing = IntStream.range(0, placed.size())
                    .mapToObj(depth -> IntStream.range(0, scopes.size())
                            .boxed()
                            .filter(scope -> scopes.get(scope).size() > 1
                                    && scopes.get(scope).stream()
                                                    .mapToInt(placed::indexOf)
                                                    .max()
                                                    .orElseThrow()
                                            == depth)
                            .sorted(Comparator.comparingInt(
                                    scope -> scopes.get(scope).size()))
                            .mapToInt(Integer::intValue)
                            .toArray())
                    .toArray(int[][]::new);
            return new Order(
                    unboxed(placed),
                    scopes.stream().map(Order::unboxed).toArray(int[][]::new),
                    closing,
                    scopes.stream()
                            .mapToInt(scope -> scope.stream()
                                    .mapToInt(placed::indexOf)
                                    .min()
                                    .orElse(0))
                            .toArray());
        }

        private static int[] unboxed(List<Integer> parts) {
            return parts.stream().mapToInt(Integer::intValue).toArray();
        }

        private static long neighbours(int part, List<List<Integer>> scopes) {
            return scopes.stream()
                    .filter(scope -> scope.contains(part))
                    .flatMap(List::stream)
                    .distinct()
                    .count();
        }

        /** The earlier a part was placed, the more it pulls, so that the front of open parts stays short. */
        private static double bond(int part, List<Integer> placed, List<List<Integer>> scopes) {
            return scopes.stream()
                    .filter(scope -> scope.size() > 2 && scope.contains(part))
                    .mapToDouble(scope -> {
                        double share = scope.stream().filter(placed::contains).count() / (scope.size() - 1.0);
                        int first = scope.stream()
                                .filter(placed::contains)
                                .mapToInt(placed::indexOf)
                                .min()
                                .orElse(0);
                        return share * share / (1 + first);
                    })
                    .sum();
        }
    }

    Network(Structure.Conditions conditions, PartCatalogue<?, ?> catalogue, Order order) {
        this.conditions = conditions;
        this.catalogue = catalogue;
        this.order = order;
        known = Stream.<Map<Long, Boolean>>generate(ConcurrentHashMap::new)
                .limit(order.scopes().length)
                .toList();
    }

    PartCatalogue<?, ?> catalogue() {
        return catalogue;
    }

    Optional<Structure.Allowance> allowance() {
        return conditions.allowance();
    }

    int partAt(int depth) {
        return order.parts()[depth];
    }

    /** Of some options, cheapest first, those that each part admits alone and that a budget can pay. Empty if a part has none. */
    Optional<int[][]> narrowed(int[][] options, double budget) {
        int[][] kept = options.clone();
        int[] design = new int[kept.length];
        for (int scope = 0; scope < order.scopes().length; scope++) {
            int[] parts = order.scopes()[scope];
            if (parts.length == 0 && !admits(scope, design)) {
                return Optional.empty();
            }
            if (parts.length == 1) {
                int alone = scope;
                kept[parts[0]] = Arrays.stream(kept[parts[0]])
                        .filter(option -> {
                            design[parts[0]] = option;
                            return admits(alone, design);
                        })
                        .toArray();
            }
        }
        if (Arrays.stream(kept).anyMatch(left -> left.length == 0)) {
            return Optional.empty();
        }
        double slack = budget * Shortlist.ROUNDING - catalogue.amount(cheapest(kept));
        return slack < 0
                ? Optional.empty()
                : Optional.of(IntStream.range(0, kept.length)
                        .mapToObj(part -> Arrays.stream(kept[part])
                                .filter(option ->
                                        catalogue.amount(part, option) - catalogue.amount(part, kept[part][0]) <= slack)
                                .toArray())
                        .toArray(int[][]::new));
    }

    static int[] cheapest(int[][] options) {
        return Arrays.stream(options).mapToInt(ofPart -> ofPart[0]).toArray();
    }

    static int[] dearest(int[][] options) {
        return Arrays.stream(options)
                .mapToInt(ofPart -> ofPart[ofPart.length - 1])
                .toArray();
    }

    /** Whether the part at {@code depth} suits those settled before it, from the depth {@code from} on. */
    boolean fits(int from, int depth, int[] design) {
        for (int scope : order.closing()[depth]) {
            if (order.opening()[scope] >= from && !admits(scope, design)) {
                return false;
            }
        }
        return true;
    }

    private boolean admits(int scope, int[] design) {
        long key = 0;
        for (int part : order.scopes()[scope]) {
            if (key >= Long.MAX_VALUE / catalogue.size(part)) {
                return conditions.admits(scope, design);
            }
            key = key * catalogue.size(part) + design[part];
        }
        Boolean admitted = known.get(scope).get(key);
        if (admitted == null) {
            admitted = conditions.admits(scope, design);
            known.get(scope).put(key, admitted);
        }
        return admitted;
    }
}
