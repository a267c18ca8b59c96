package org.eurojoint.hollow.truss;

import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eurojoint.hollow.input.TrussInput;

/** A truss's nodes, members and supports. It does not depend on the sections. */
record Frame(List<Vertex> nodes, List<Bar> bars, boolean continuous, List<List<Junction.End>> ends) {
    record Vertex(String name, double x, double y, Optional<TrussInput.Support> support) {}

    /** {@code cos} and {@code sin} give the direction from {@code from} to {@code to}. It buckles by its free length. */
    record Bar(
            String name,
            int from,
            int to,
            String group,
            boolean chord,
            double length,
            double cos,
            double sin,
            double freeLength) {
        Bar freeOver(double distance) {
            return new Bar(name, from, to, group, chord, length, cos, sin, distance);
        }
    }

    /** The keys that settle a frame. */
    record Keys(
            Map<String, TrussInput.Point> nodes,
            List<TrussInput.Bar> members,
            Map<String, TrussInput.Support> supports) {
        static Keys of(TrussInput input) {
            return input.layout()
                    .map(layout -> Patterns.keys(layout, input.groups().keySet(), input.supports()))
                    .orElseGet(() -> new Keys(input.nodes(), input.members(), input.supports()));
        }
    }

    /** A group holds chords if its name says so. */
    static boolean isChord(String group) {
        return Stream.of("top", "bottom", "chord").anyMatch(group.toLowerCase(Locale.ROOT)::startsWith);
    }

    /** The input's names must have been validated. */
    static Frame of(TrussInput input) {
        Keys keys = Keys.of(input);
        List<Vertex> nodes = new ArrayList<>();
        keys.nodes()
                .forEach((name, point) -> nodes.add(new Vertex(
                        name,
                        point.x(),
                        point.y(),
                        Optional.ofNullable(keys.supports().get(name)))));
        List<String> names = List.copyOf(keys.nodes().keySet());
        List<Bar> bars = new ArrayList<>();
        for (TrussInput.Bar member : keys.members()) {
            int from = names.indexOf(member.from());
            int to = names.indexOf(member.to());
            double dx = nodes.get(to).x() - nodes.get(from).x();
            double dy = nodes.get(to).y() - nodes.get(from).y();
            double length = sqrt(dx * dx + dy * dy);
            bars.add(new Bar(
                    member.from() + "-" + member.to(),
                    from,
                    to,
                    member.group(),
                    isChord(member.group()),
                    length,
                    dx / length,
                    dy / length,
                    length));
        }
        Frame drawn =
                new Frame(nodes, bars, input.chords() == TrussInput.Chords.CONTINUOUS, endsByNode(nodes.size(), bars));
        FreeLengths lengths = new FreeLengths(drawn);
        return new Frame(
                nodes,
                IntStream.range(0, bars.size())
                        .mapToObj(i -> bars.get(i).freeOver(lengths.of(i)))
                        .toList(),
                drawn.continuous(),
                drawn.ends());
    }

    private static List<List<Junction.End>> endsByNode(int nodes, List<Bar> bars) {
        List<List<Junction.End>> ends =
                Stream.<List<Junction.End>>generate(ArrayList::new).limit(nodes).toList();
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            ends.get(bar.from()).add(new Junction.End(i, true, bar.cos(), bar.sin()));
            if (bar.to() != bar.from()) {
                ends.get(bar.to()).add(new Junction.End(i, false, -bar.cos(), -bar.sin()));
            }
        }
        return ends;
    }

    List<Junction.End> endsAt(int node) {
        return ends.get(node);
    }

    int indexOf(String node) {
        return IntStream.range(0, nodes.size())
                .filter(i -> nodes.get(i).name().equals(node))
                .findFirst()
                .orElseThrow();
    }

    boolean bends(Bar bar) {
        return continuous && bar.chord();
    }

    int reactions() {
        return nodes.stream()
                .flatMap(node -> node.support().stream())
                .mapToInt(support -> support == TrussInput.Support.PINNED ? 2 : 1)
                .sum();
    }

    /** For a frame that is no mechanism: whether statics alone gives its forces. */
    boolean isDeterminate() {
        return bars.stream().noneMatch(this::bends) && bars.size() + reactions() == 2 * nodes.size();
    }

    double lengthOf(String group) {
        return bars.stream()
                .filter(bar -> bar.group().equals(group))
                .mapToDouble(Bar::length)
                .sum();
    }

    /** The distance between the supports on either side of a node; on a cantilever, twice its whole length. */
    double spanAt(int node) {
        double x = nodes.get(node).x();
        double left = Double.POSITIVE_INFINITY;
        double right = Double.POSITIVE_INFINITY;
        for (Vertex other : nodes) {
            if (other.support().isPresent()) {
                left = other.x() <= x ? min(left, x - other.x()) : left;
                right = other.x() >= x ? min(right, other.x() - x) : right;
            }
        }
        if (Double.isFinite(left + right)) {
            return left + right;
        }
        int outwards = Double.isFinite(left) ? 1 : -1;
        return 2
                * (min(left, right)
                        + nodes.stream()
                                .mapToDouble(other -> outwards * (other.x() - x))
                                .max()
                                .orElse(0));
    }
}
