package org.eurojoint.result;

import org.eurojoint.figure.Chart;
import org.eurojoint.figure.Sketch;

/** A drawing or a plot of a joint, which the report module renders. */
public sealed interface Figure permits Sketch, Chart {
    String title();
}
