package org.eurojoint.hollow.truss;

import static java.lang.Math.abs;

import java.util.List;
import java.util.stream.IntStream;
import org.eurojoint.common.DeflectionLimit;
import org.eurojoint.hollow.Truss;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/**
 * A truss's deflection against its limit.
 *
 * @param spans the span that each node lies in
 * @param hasGaps whether it has gap joints, whose give the analysis leaves out
 */
record Sag(Frame frame, List<Double> spans, double limit, boolean hasGaps) {
    private static final double WITH_GAPS = 1.1;
    private static final Formula RAISED =
            Formula.of("δ_Ed = 1.1 * δ", Unit.LENGTH, new Clause("Wardenier et al. (2010)", "trusses with gap joints"));
    private static final Criterion DEFLECTION = new Criterion("Deflection", Unit.LENGTH, Clause.members("7.2.1"));

    static Sag of(Frame frame, double limit, boolean hasGaps) {
        return new Sag(
                frame,
                IntStream.range(0, frame.nodes().size()).mapToObj(frame::spanAt).toList(),
                limit,
                hasGaps);
    }

    /** The node that comes nearest to its limit; -1 if none lies in a span. */
    int worstNode(Effects service) {
        int worst = -1;
        double steepest = -1;
        for (int node = 0; node < spans.size(); node++) {
            double ratio = abs(service.get(node, Effects.OfNode.RISE)) / spans.get(node);
            if (spans.get(node) > 0 && ratio > steepest) {
                worst = node;
                steepest = ratio;
            }
        }
        return worst;
    }

    /** The most that the analysis may give at a node. */
    double allowedAt(int node) {
        return DeflectionLimit.of(spans.get(node), limit, Trace.off()) / (hasGaps ? WITH_GAPS : 1);
    }

    void check(Effects service, Findings findings) {
        int worst = worstNode(service);
        if (worst >= 0) {
            Trace trace = findings.trace().section("Deflection");
            double sag = -service.get(worst, Effects.OfNode.RISE);
            findings.put(Truss.DEFLECTION.of(sag));
            findings.resistance(
                    DEFLECTION,
                    "node " + frame.nodes().get(worst).name(),
                    hasGaps ? trace.step(RAISED, WITH_GAPS * sag, sag) : sag,
                    DeflectionLimit.of(spans.get(worst), limit, trace));
        }
    }
}
