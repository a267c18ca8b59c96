package org.eurojoint.hollow.truss;

import static java.lang.Math.cos;
import static java.lang.Math.toRadians;

import java.util.List;
import java.util.stream.IntStream;

/** How far each member runs between the nodes that hold it in the plane. A node within a continuous chord holds nothing. */
record FreeLengths(Frame frame) {
    private static final double STRAIGHT = cos(toRadians(10));

    /** With a chord's buckling factor of 0.9, this makes twice an overhang. */
    private static final double OVERHANG = 2.25;

    /** {@code end} is the node at which a run stops. */
    private record Run(double length, int end) {}

    double of(int bar) {
        Frame.Bar member = frame.bars().get(bar);
        if (!frame.bends(member)) {
            return member.length();
        }
        Run back = beyond(bar, member.from());
        Run forth = beyond(bar, member.to());
        double length = back.length() + member.length() + forth.length();
        if (!isFree(back.end()) && !isFree(forth.end())) {
            return length;
        }
        // The span behind an overhang lets its root turn.
        int root = isFree(back.end()) ? forth.end() : back.end();
        return OVERHANG * length
                + frame.endsAt(root).stream()
                        .filter(end -> frame.bends(frame.bars().get(end.bar())))
                        .map(end -> wholeRun(end.bar(), root))
                        .filter(run -> !isFree(run.end()))
                        .mapToDouble(Run::length)
                        .max()
                        .orElse(0);
    }

    /** Whether some panel stands by the chords' bending alone, so that it can sway. */
    boolean sways() {
        long unheld = IntStream.range(0, frame.nodes().size())
                .filter(node -> isFree(node) || isPassed(node))
                .count();
        return frame.continuous()
                && frame.bars().size() + frame.reactions() + unheld
                        < 2L * frame.nodes().size();
    }

    private Run wholeRun(int bar, int from) {
        Frame.Bar member = frame.bars().get(bar);
        Run rest = beyond(bar, member.from() == from ? member.to() : member.from());
        return new Run(member.length() + rest.length(), rest.end());
    }

    private Run beyond(int bar, int node) {
        double length = 0;
        int last = bar;
        int at = node;
        for (int steps = 0; steps < frame.bars().size() && isPassed(at); steps++) {
            List<Junction.End> ends = frame.endsAt(at);
            last = ends.get(0).bar() == last ? ends.get(1).bar() : ends.get(0).bar();
            Frame.Bar next = frame.bars().get(last);
            length += next.length();
            at = next.from() == at ? next.to() : next.from();
        }
        return new Run(length, at);
    }

    private boolean isFree(int node) {
        return frame.nodes().get(node).support().isEmpty() && frame.endsAt(node).size() == 1;
    }

    private boolean isPassed(int node) {
        List<Junction.End> ends = frame.endsAt(node);
        return frame.nodes().get(node).support().isEmpty()
                && ends.size() == 2
                && -(ends.get(0).x() * ends.get(1).x()
                                + ends.get(0).y() * ends.get(1).y())
                        > STRAIGHT;
    }
}
