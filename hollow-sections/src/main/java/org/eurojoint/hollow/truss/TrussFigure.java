package org.eurojoint.hollow.truss;

import static java.lang.Math.max;

import java.util.Map;
import java.util.stream.Collectors;
import org.eurojoint.hollow.Truss;
import org.eurojoint.hollow.input.TrussInput;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.TableKey;
import org.eurojoint.spi.Drawing;

/** Draws a truss with each member and joint coloured by its highest utilisation. */
final class TrussFigure {
    private TrussFigure() {}

    static void draw(TrussInput input, JointResult result, Drawing view) {
        Frame frame = Frame.of(input);
        Map<String, Double> members = highest(result, Truss.MEMBERS);
        Map<String, Double> joints = highest(result, Truss.JOINTS);
        double[] xs =
                frame.nodes().stream().mapToDouble(Frame.Vertex::x).sorted().toArray();
        double[] ys =
                frame.nodes().stream().mapToDouble(Frame.Vertex::y).sorted().toArray();
        double mark = max(xs[xs.length - 1] - xs[0], ys[ys.length - 1] - ys[0]) / 100;
        frame.nodes().forEach(node -> node.support().ifPresent(support -> support(node, support, mark, view)));
        for (Frame.Bar bar : frame.bars()) {
            Frame.Vertex from = frame.nodes().get(bar.from());
            Frame.Vertex to = frame.nodes().get(bar.to());
            Double used = members.get(bar.name());
            if (used == null) {
                view.line(Drawing.Pen.LINE, from.x(), from.y(), to.x(), to.y());
            } else {
                view.bar(from.x(), from.y(), to.x(), to.y(), used);
            }
        }
        for (Frame.Vertex node : frame.nodes()) {
            Double used = joints.get(node.name());
            if (used != null) {
                view.node(node.x(), node.y(), used);
            }
            boolean low = node.y() == ys[0] && node.support().isEmpty();
            view.label(
                    node.x(),
                    node.y() + (low ? -mark : mark) / 2,
                    low ? Drawing.Side.BELOW : Drawing.Side.ABOVE,
                    node.name());
        }
        view.dimensions(
                Drawing.Side.BELOW,
                frame.nodes().stream()
                        .filter(node ->
                                node.support().isPresent() || node.x() == xs[0] || node.x() == xs[xs.length - 1])
                        .mapToDouble(Frame.Vertex::x)
                        .toArray());
        view.dimensions(Drawing.Side.RIGHT, ys[0], ys[ys.length - 1]);
        input.groups()
                .forEach((name, group) ->
                        view.caption(name + ": " + group.tube() + " " + group.finish() + ", " + group.steel()));
    }

    private static void support(Frame.Vertex node, TrussInput.Support support, double size, Drawing view) {
        double x = node.x();
        double foot = node.y() - 2 * size;
        view.polygon(Drawing.Pen.MEMBER, x, node.y(), x + size, foot, x - size, foot);
        if (support == TrussInput.Support.ROLLER) {
            view.line(Drawing.Pen.LINE, x - size, foot - size / 2, x + size, foot - size / 2);
        }
    }

    private static Map<String, Double> highest(JointResult result, TableKey table) {
        return result.cases().stream()
                .flatMap(loaded -> loaded.table(table).stream())
                .collect(Collectors.toMap(row -> row.get(Truss.NAME), row -> row.get(Truss.UTILISATION), Math::max));
    }
}
