package org.eurojoint.common;

import org.eurojoint.spi.Drawing;

/** A component's own keys that add to a beam-to-column joint's side view, in which the beam's top face is y = 0. */
public interface Overlay {
    void draw(Drawing view, double left, double right);
}
