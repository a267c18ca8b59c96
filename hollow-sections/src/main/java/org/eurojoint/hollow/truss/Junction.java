package org.eurojoint.hollow.truss;

import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eurojoint.hollow.joint.Loading;
import org.eurojoint.hollow.member.Forces;

/**
 * A node where braces meet a chord, seen with its near face up.
 *
 * @param chords the chord's members, the left one first
 * @param braces those of the near face from left to right, then any other
 * @param normalX with {@code normalY}, the unit normal out of the near face
 */
record Junction(int node, List<End> chords, List<Arm> braces, double normalX, double normalY) {
    /** A chord that turns by more than this is a brace on the first member. */
    private static final double SHARPEST_KINK = toRadians(45);

    /** A member's end, with the direction in which the member leaves the node. */
    record End(int bar, boolean isStart, double x, double y) {}

    /** {@code along} and {@code across} are its direction in the junction's own axes. */
    record Arm(End end, double along, double across, double angle) {
        Arm(End end, double along, double across) {
            this(end, along, across, atan2(abs(across), abs(along)));
        }
    }

    /** Empty where no rule covers what meets here. */
    static Optional<Junction> recognise(Frame frame, int node) {
        List<End> ends = frame.endsAt(node);
        List<End> chords =
                ends.stream().filter(end -> frame.bars().get(end.bar()).chord()).toList();
        if (chords.isEmpty() || chords.size() > 2) {
            return Optional.empty();
        }
        End left = chords.get(0);
        End right = chords.get(chords.size() - 1);
        boolean runsOn = -(left.x() * right.x() + left.y() * right.y()) >= cos(SHARPEST_KINK);
        List<End> through = runsOn ? chords : List.of(left);
        double x = (runsOn ? right.x() : 0) - left.x();
        double y = (runsOn ? right.y() : 0) - left.y();
        double size = sqrt(x * x + y * y);
        List<End> others = ends.stream().filter(end -> !through.contains(end)).toList();
        long above =
                others.stream().filter(end -> end.y() * x - end.x() * y > 0).count();
        double up = (2 * above >= others.size() ? 1 : -1) / size;
        List<Arm> arms = others.stream()
                .map(end -> new Arm(end, (end.x() * x + end.y() * y) / size, up * (end.y() * x - end.x() * y)))
                .sorted(Comparator.comparing((Arm arm) -> arm.across() < 0).thenComparingDouble(Arm::along))
                .toList();
        long near = arms.stream().filter(arm -> arm.across() > 0).count();
        boolean covered =
                near <= 3 && arms.size() <= near + 1 && arms.stream().allMatch(arm -> abs(arm.across()) > 0.01);
        return covered ? Optional.of(new Junction(node, through, arms, -up * y, up * x)) : Optional.empty();
    }

    /** How many braces stand on the near face. */
    int near() {
        return braces.isEmpty() || braces.get(braces.size() - 1).across() > 0 ? braces.size() : braces.size() - 1;
    }

    boolean isKinked() {
        End left = chords.get(0);
        End right = chords.get(chords.size() - 1);
        return abs(left.x() * right.y() - left.y() * right.x()) > 1e-3;
    }

    /** The same joint from behind, for two braces on one face. A chord that ends has the same forces on both sides. */
    Junction mirrored() {
        List<End> swapped = new ArrayList<>(chords);
        Collections.reverse(swapped);
        List<Arm> arms = new ArrayList<>(braces.stream()
                .map(arm -> new Arm(arm.end(), -arm.along(), arm.across(), arm.angle()))
                .toList());
        Collections.swap(arms, 0, 1);
        return new Junction(node, swapped, arms, normalX, normalY);
    }

    Loading loading(Frame frame, Effects effects) {
        Forces left = chordForces(chords.get(0), frame, effects);
        Forces right = chordForces(chords.get(chords.size() - 1), frame, effects);
        double bearing = -(effects.get(node, Effects.OfNode.FORCE_X) * normalX
                + effects.get(node, Effects.OfNode.FORCE_Y) * normalY);
        List<Forces> forces = new ArrayList<>();
        for (Arm arm : braces) {
            forces.add(new Forces(force(arm.end(), effects), 0, 0));
        }
        return new Loading(left, right, forces, Effects.denoised(bearing));
    }

    private Forces chordForces(End end, Frame frame, Effects effects) {
        Frame.Bar bar = frame.bars().get(end.bar());
        double leftIsNear = Math.signum(bar.cos() * normalY - bar.sin() * normalX);
        return new Forces(
                force(end, effects),
                -leftIsNear * Effects.denoised(effects.momentAtJoint(end.bar(), end.isStart())),
                0);
    }

    private static double force(End end, Effects effects) {
        return effects.force(end.bar(), end.isStart());
    }
}
