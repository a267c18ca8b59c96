package org.eurojoint.common;

import java.util.List;
import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.spi.Spring;

/** A layout whose rows all pull, with nothing in compression. */
public interface TensionModel extends RowModel {
    /** As {@link AssemblyRequest#underTension} gives it. */
    Spring spring();

    /** The forces at that resistance. */
    double[] balanced();

    /** Other forces that break no limit, whose resultant need not lie on the axis. */
    List<double[]> eccentric();
}
