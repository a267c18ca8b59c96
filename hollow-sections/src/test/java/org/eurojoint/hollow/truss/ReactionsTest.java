package org.eurojoint.hollow.truss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.eurojoint.hollow.input.TrussInput;
import org.junit.jupiter.api.Test;

class ReactionsTest {
    /** Two equal spans under q rest on their supports with 3/8, 10/8 and 3/8 of q L. */
    @Test
    void aContinuousChordDrawsLoadToItsMiddleSupport() {
        Frame frame = new Frame(
                List.of(support(0), support(3000), support(6000)), List.of(span(0), span(1)), true, List.of());
        Loads loads = new Loads(new double[3], new double[3], new double[2], new double[] {-8, -8});

        Effects effects = new Stiffness(frame, bar -> 4000, bar -> 13e6).solve(loads);

        assertThat(effects.get(0, Effects.OfNode.FORCE_Y)).isCloseTo(9000, within(1e-6));
        assertThat(effects.get(1, Effects.OfNode.FORCE_Y)).isCloseTo(30_000, within(1e-6));
        assertThat(effects.get(2, Effects.OfNode.FORCE_Y)).isCloseTo(9000, within(1e-6));
    }

    private static Frame.Vertex support(double x) {
        return new Frame.Vertex("at " + x, x, 0, Optional.of(TrussInput.Support.PINNED));
    }

    private static Frame.Bar span(int from) {
        return new Frame.Bar("span " + from, from, from + 1, "top", true, 3000, 1, 0, 3000);
    }
}
