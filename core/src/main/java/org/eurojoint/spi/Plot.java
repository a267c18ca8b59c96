package org.eurojoint.spi;

/** Curves and points over two axes. Values are in N, mm and radians, and come as x1, y1, x2, y2, … */
public interface Plot {
    /** The axes take in every curve. */
    void curve(String name, double... points);

    /** A dashed line, which is cut off where it leaves the plot. */
    void boundary(String name, double... points);

    /** One point, such as a load case. */
    void point(String name, double x, double y);
}
