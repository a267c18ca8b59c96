package org.eurojoint.hollow.truss;

import java.util.List;
import java.util.function.IntFunction;
import org.eurojoint.common.Collector;
import org.eurojoint.hollow.joint.Brace;
import org.eurojoint.hollow.joint.Loading;
import org.eurojoint.hollow.joint.WeldedNode;
import org.eurojoint.hollow.member.MemberCheck;
import org.eurojoint.spi.Parameters;
import org.eurojoint.trace.Trace;

/**
 * The joint at one node of a truss.
 *
 * @param bars gives the members by their index
 * @param nodes one for each of the chord's sections
 * @param chosenOverlap whether the truss, and not the file, made it an overlap
 */
record NodeJoint(
        String name, Junction junction, IntFunction<SizedBar> bars, List<WeldedNode> nodes, boolean chosenOverlap) {
    /** Takes a member's index and a moment from eccentricity. */
    interface MomentSink {
        void accept(int bar, double moment);
    }

    void nodingMoments(Loading loading, MomentSink sink) {
        for (WeldedNode node : nodes) {
            for (int side = 0; side < junction.chords().size(); side++) {
                sink.accept(junction.chords().get(side).bar(), node.noding().onChord(loading, side == 0));
            }
            for (Brace brace : node.layout().braces()) {
                sink.accept(
                        junction.braces().get(brace.index()).end().bar(),
                        node.noding().onBrace(loading, brace));
            }
        }
    }

    /** Whether the joint holds, and so do the members to which it gives a moment. {@code trial} gathers what does not. */
    boolean holds(Frame frame, Effects effects, Parameters parameters, Collector trial) {
        Loading loading = junction.loading(frame, effects);
        for (WeldedNode node : nodes) {
            node.checkForces(loading, trial);
            if (!trial.passes()) {
                return false;
            }
        }
        nodingMoments(loading, (index, moment) -> {
            if (moment > 0 && trial.passes()) {
                SizedBar bar = bars.apply(index);
                bar.check(new MemberCheck(bar.member(), parameters, Trace.off()), effects, moment, trial);
            }
        });
        return trial.passes();
    }

    boolean hasGap() {
        return junction.near() > 1
                && nodes.stream().anyMatch(node -> node.layout().widestGap() >= 0);
    }
}
