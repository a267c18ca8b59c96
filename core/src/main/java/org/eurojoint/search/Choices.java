package org.eurojoint.search;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eurojoint.binding.KeyPath;
import org.eurojoint.document.Node;
import org.eurojoint.text.Numbers;

/** A joint's keys with open slots, in the file's order. A design picks one option for each. */
record Choices(Node.Mapping template, List<Slot> slots) {
    /** @param route the child to take at each level, from the root */
    record Slot(String path, List<Integer> route, List<Node> options) {}

    /** The choices within one of {@code parts} make one slot. */
    static Choices of(Node.Mapping template, List<String> parts) {
        List<Slot> slots = new ArrayList<>();
        collect(template, KeyPath.ROOT, List.of(), parts, slots);
        return new Choices(template, slots);
    }

    private static void collect(Node node, KeyPath path, List<Integer> route, List<String> parts, List<Slot> slots) {
        List<Node> children = Alternatives.children(node);
        for (int i = 0; i < children.size(); i++) {
            Node child = children.get(i);
            if (Alternatives.within(child)) {
                KeyPath below = Alternatives.pathOf(node, path, i);
                List<Integer> way = Stream.concat(route.stream(), Stream.of(i)).toList();
                if (Alternatives.offers(child) || parts.contains(below.toString())) {
                    Map<String, Node> distinct = new LinkedHashMap<>();
                    Alternatives.of(child, below).forEach(option -> distinct.putIfAbsent(spell(option), option));
                    slots.add(new Slot(below.toString(), way, List.copyOf(distinct.values())));
                } else {
                    collect(child, below, way, parts, slots);
                }
            }
        }
    }

    /** The design that the search starts from, if it is among those on offer. */
    Optional<int[]> start() {
        int[] picks = new int[slots.size()];
        for (int i = 0; i < picks.length; i++) {
            Node node = template;
            for (int child : slots.get(i).route()) {
                node = Alternatives.children(node).get(child);
            }
            List<Node> options = slots.get(i).options();
            picks[i] = Alternatives.start(node)
                    .map(start -> options.stream().map(Choices::spell).toList().indexOf(spell(start)))
                    .orElse(-1);
        }
        return Arrays.stream(picks).allMatch(pick -> pick >= 0) ? Optional.of(picks) : Optional.empty();
    }

    int size(int slot) {
        return slots.get(slot).options().size();
    }

    double designs() {
        return slots.stream().mapToDouble(slot -> slot.options().size()).reduce(1, (a, b) -> a * b);
    }

    /** Steps to the next design that differs in the given slots; false once all were seen. */
    boolean advance(int[] picks, int[] among) {
        for (int i = among.length - 1; i >= 0; i--) {
            if (++picks[among[i]] < size(among[i])) {
                return true;
            }
            picks[among[i]] = 0;
        }
        return false;
    }

    /** These picks, but with each of some slots at one option, or at its last if it has fewer. */
    int[] withOption(int[] picks, List<Integer> some, int option) {
        int[] changed = picks.clone();
        some.forEach(slot -> changed[slot] = min(option, size(slot) - 1));
        return changed;
    }

    Node.Mapping design(int[] picks) {
        Node keys = template;
        for (int i = slots.size() - 1; i >= 0; i--) {
            keys = replaced(
                    keys, slots.get(i).route(), 0, slots.get(i).options().get(picks[i]));
        }
        return (Node.Mapping) keys;
    }

    private static Node replaced(Node node, List<Integer> route, int depth, Node value) {
        if (depth == route.size()) {
            return value;
        }
        int index = route.get(depth);
        Node child = node instanceof Node.Mapping keys
                ? keys.entries().get(index).value()
                : ((Node.Sequence) node).items().get(index);
        return Alternatives.withChild(node, index, replaced(child, route, depth + 1, value));
    }

    /** A slot's option in words, without what all its options share. */
    String describe(int slot, int pick) {
        List<Node> options = slots.get(slot).options();
        if (options.get(pick) instanceof Node.Mapping keys) {
            List<String> varying = keys.entries().stream()
                    .filter(entry -> !options.stream()
                            .allMatch(other -> other instanceof Node.Mapping them
                                    && them.entries().contains(entry)))
                    .map(entry ->
                            (entry.key().equals("section") || entry.key().equals("steel") ? "" : entry.key() + " ")
                                    + spell(entry.value()))
                    .toList();
            if (!varying.isEmpty()) {
                return String.join(", ", varying);
            }
        }
        return spell(options.get(pick));
    }

    private static String spell(Node node) {
        if (node instanceof Node.Mapping keys) {
            return keys.entries().stream()
                    .map(entry -> entry.key() + ": " + spell(entry.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof Node.Sequence list) {
            return list.items().stream().map(Choices::spell).collect(Collectors.joining(", ", "[", "]"));
        }
        return node instanceof Node.Text text ? text.text() : Numbers.rounded(((Node.Numeral) node).value(), 15);
    }
}
