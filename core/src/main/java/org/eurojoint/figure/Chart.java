package org.eurojoint.figure;

import java.util.List;
import org.eurojoint.result.Figure;
import org.eurojoint.result.ResultKey;

/** A plot as it was recorded, in the units of its axes. */
public record Chart(String title, ResultKey<?> x, ResultKey<?> y, List<Series> series) implements Figure {
    public enum Kind {
        CURVE,
        BOUNDARY,
        POINT
    }

    public record Series(Kind kind, String name, List<Mark.At> points) {}
}
