package org.eurojoint.common;

import java.util.List;
import org.eurojoint.spi.SpringModel;

/** Tension rows with the springs that limit them. Arrays of forces are by row, in the layout's order and then the components' own. */
public interface RowModel {
    /** The least resistance of this row alone. */
    double rowResistance(int row);

    /** Each spring with what it carries; {@code panel} is the force on the web panel before β. */
    List<SpringModel.Limit> limits(double[] rows, double compression, double panel);
}
