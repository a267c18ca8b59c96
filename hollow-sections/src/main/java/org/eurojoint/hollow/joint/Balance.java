package org.eurojoint.hollow.joint;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import org.eurojoint.hollow.rules.Action;

/** Splits each brace's force by how its component normal to the chord is balanced: 9.2.3 of the draft. */
final class Balance {
    static final List<Action> ACTIONS = List.of(Action.K, Action.X, Action.Y);

    private static final double TOLERANCE = 0.2 + 1e-9;

    private final Layout layout;
    private final Loading loading;
    private final double pull;
    private final double push;
    private final double beyond;

    Balance(Layout layout, Loading loading) {
        this.layout = layout;
        this.loading = loading;
        double pulling = 0;
        double pushing = 0;
        double opposite = 0;
        for (Brace brace : layout.braces()) {
            double across = loading.across(brace);
            if (brace.opposite()) {
                opposite = across;
            } else {
                pulling += max(0, across);
                pushing += max(0, -across);
            }
        }
        pull = pulling;
        push = pushing;
        beyond = opposite + loading.bearing();
    }

    /** The shear that the near braces put into the chord between them. */
    double shear() {
        return max(pull, push);
    }

    /** In the order of {@link #ACTIONS}; each is from 0 to 1, and they add up to 1. */
    double[] shares(Brace brace) {
        double k = brace.opposite() ? 0 : byNeighbours(brace);
        double x = (1 - k) * throughChord(brace);
        return new double[] {k, x, 1 - k - x};
    }

    /** The loaded braces on this one's face that act the same way as it does, itself among them. */
    List<Brace> actingWith(Brace brace) {
        return layout.near().stream().filter(other -> actAlike(brace, other)).toList();
    }

    boolean actsAlone(Brace brace) {
        for (Brace other : layout.near()) {
            if (other.index() != brace.index() && actAlike(brace, other)) {
                return false;
            }
        }
        return true;
    }

    private boolean actAlike(Brace brace, Brace near) {
        return !brace.opposite() && loading.across(near) * loading.across(brace) > 0;
    }

    private double byNeighbours(Brace brace) {
        if (layout.pairs().isEmpty()) {
            return 0;
        }
        return nearlyEqual(pull, push) || loading.across(brace) * (pull - push) <= 0
                ? 1
                : min(pull, push) / max(pull, push);
    }

    /** Of what the neighbours leave unbalanced. */
    private double throughChord(Brace brace) {
        double left = pull - push;
        if (brace.opposite() && loading.across(brace) * left < 0) {
            return 0;
        }
        if ((!layout.hasOpposite() && loading.bearing() == 0) || left * beyond < 0) {
            return 0;
        }
        double own = abs(brace.opposite() ? beyond : left);
        return own == 0 || nearlyEqual(abs(left), abs(beyond)) ? 1 : min(abs(left), abs(beyond)) / own;
    }

    private static boolean nearlyEqual(double a, double b) {
        return abs(a - b) <= TOLERANCE * max(a, b);
    }
}
