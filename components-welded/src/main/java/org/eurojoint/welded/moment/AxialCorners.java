package org.eurojoint.welded.moment;

import static java.lang.Math.abs;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eurojoint.common.Collector;
import org.eurojoint.spi.SpringModel;

/**
 * The corners of the N–M diagram at which all parts pull, or all push.
 *
 * @param onAxis N_j,Rd
 * @param eccentric others, under a moment of either sense
 * @param components the tension zone's components under a load's forces, where more rows take part than under a moment
 */
record AxialCorners(
        Corner onAxis,
        List<Corner> eccentric,
        Optional<Function<BalancingForces, List<SpringModel.Limit>>> components) {
    double resistance() {
        return abs(onAxis.axial());
    }

    Collector found() {
        return onAxis.found();
    }
}
