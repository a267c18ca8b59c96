package org.eurojoint.common;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eurojoint.material.BeamSection;
import org.eurojoint.result.ResultKey;
import org.eurojoint.result.Values;
import org.eurojoint.text.Numbers;

/** What the drawings of several modules share. */
public final class Outlines {
    private static final int ARC_STEPS = 4;

    private Outlines() {}

    /** Cut across, with its web on x = 0 and its top face on y = {@code top}. */
    public static double[] section(BeamSection section, double top) {
        double web = section.tw() / 2;
        double upper = top - section.top().t();
        double bottom = top - section.h();
        double lower = bottom + section.bottom().t();
        double r = section.root();
        int steps = section.isRolled() ? ARC_STEPS : 1;
        DoubleStream.Builder half = DoubleStream.builder();
        half.add(section.top().b() / 2).add(top).add(section.top().b() / 2).add(upper);
        for (int i = 0; i <= steps; i++) {
            half.add(web + r - r * sin(PI / 2 * i / steps)).add(upper - r + r * cos(PI / 2 * i / steps));
        }
        for (int i = 0; i <= steps; i++) {
            half.add(web + r - r * cos(PI / 2 * i / steps)).add(lower + r - r * sin(PI / 2 * i / steps));
        }
        half.add(section.bottom().b() / 2)
                .add(lower)
                .add(section.bottom().b() / 2)
                .add(bottom);
        return symmetric(half.build().toArray());
    }

    /** These points, then their mirror images in x = 0 on the way back. */
    public static double[] symmetric(double... half) {
        double[] whole = Arrays.copyOf(half, 2 * half.length);
        for (int i = 0; i < half.length; i += 2) {
            whole[whole.length - 2 - i] = -half[i];
            whole[whole.length - 1 - i] = half[i + 1];
        }
        return whole;
    }

    /** With x and y exchanged. */
    public static double[] turned(double... points) {
        return IntStream.range(0, points.length).mapToDouble(i -> points[i ^ 1]).toArray();
    }

    /** Two columns of a table as x1, y1, x2, y2, … in N, mm and radians. */
    public static double[] points(List<Values> rows, ResultKey<?> x, ResultKey<?> y) {
        return rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(base(row, x), base(row, y)))
                .toArray();
    }

    /** A result in N, mm and radians; NaN if there is none. */
    public static double base(Values values, ResultKey<?> key) {
        return values.values().stream()
                .filter(value -> value.key().name().equals(key.name()))
                .mapToDouble(value -> value.key().unit().toBase(value.number()))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Such as {@code 405 × 180 × 15}. */
    public static String size(double... lengths) {
        return Arrays.stream(lengths).mapToObj(Numbers::brief).collect(Collectors.joining(" × "));
    }
}
