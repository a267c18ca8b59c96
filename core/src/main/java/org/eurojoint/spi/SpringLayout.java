package org.eurojoint.spi;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A moment joint as its assembly describes it to the spring model: rows, parts and the components to ask for. */
public final class SpringLayout {
    /** The most tension rows that a layout may have. */
    public static final int MAX_ROWS = 50;

    /** A tension row. Its label, such as {@code 2}, names it in results; empty for a flange in tension. */
    public record Row(String label, double leverArm) {}

    private final List<Row> rows;
    private final List<ComponentRef> components;
    private final Object[] parts;
    private final double beta;

    private SpringLayout(List<Row> rows, List<ComponentRef> components, Object[] parts, double beta) {
        this.rows = rows;
        this.components = components;
        this.parts = parts;
        this.beta = beta;
    }

    /**
     * Starts a layout with β = 0 and no parts.
     *
     * @param rows by falling lever arm
     * @param components one that is listed twice acts twice, in series
     */
    public static SpringLayout of(List<Row> rows, List<ComponentRef> components) {
        if (rows.isEmpty() || rows.size() > MAX_ROWS) {
            throw new IllegalArgumentException("a layout has 1 to " + MAX_ROWS + " rows");
        }
        for (int i = 1; i < rows.size(); i++) {
            if (!(rows.get(i).leverArm() < rows.get(i - 1).leverArm())) {
                throw new IllegalArgumentException("rows must come by falling lever arm");
            }
        }
        return new SpringLayout(List.copyOf(rows), List.copyOf(components), new Object[0], 0);
    }

    /** A copy with more parts, which components find by their type. */
    public SpringLayout withParts(Object... more) {
        Object[] all = Arrays.copyOf(parts, parts.length + more.length);
        System.arraycopy(more, 0, all, parts.length, more.length);
        return new SpringLayout(rows, components, all, beta);
    }

    public SpringLayout withBeta(double transformationParameter) {
        return new SpringLayout(rows, components, parts, transformationParameter);
    }

    public List<Row> rows() {
        return rows;
    }

    public List<ComponentRef> components() {
        return components;
    }

    public List<Object> parts() {
        return Collections.unmodifiableList(Arrays.asList(parts));
    }

    public double beta() {
        return beta;
    }
}
