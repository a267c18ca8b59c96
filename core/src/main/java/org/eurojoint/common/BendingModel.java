package org.eurojoint.common;

import org.eurojoint.spi.SpringModel;
import org.eurojoint.spi.Zone;

/** A solved layout, with what its rows can do when an axial force frees their sum from the force in the compression zone. */
public interface BendingModel extends SpringModel, RowModel {
    /** By 6.2.7.2, with this limit on their sum in place of those of the compression zone and the panel. */
    double[] rowForces(double greatestSum);

    /** The sums at which one more row has reached its limit, rising to the most that the rows can take. */
    double[] rowSums();

    /** Of the compression zone; or of the panel, over β. Infinite if nothing limits it. */
    double zoneResistance(Zone zone);

    /** False if the rows' forces are elastic, or if 6.2.7.2(9) ties them to their lever arms. */
    boolean isDuctile();
}
