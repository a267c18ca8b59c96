package org.eurojoint.springs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eurojoint.material.Steel;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** The initial rotational stiffness by EN 1993-1-8 6.3.1 and 6.3.3. */
final class Stiffness {
    private static final Clause EFFECTIVE = Clause.joints("6.3.3.1 (6.30)");
    private static final Clause LEVER_ARM = Clause.joints("6.3.3.1 (6.31)");
    private static final Clause EQUIVALENT = Clause.joints("6.3.3.1 (6.29)");
    private static final Clause JOINT = Clause.joints("6.3.1 (6.27)");

    /** k_eff of each row. */
    final double[] ofRows;

    /** z_eq. */
    final double leverArm;

    private final double equivalent;

    Stiffness(List<TensionRow> rows, List<Placed> springs, Trace trace) {
        ofRows = new double[rows.size()];
        double[] h = new double[rows.size()];
        double first = 0;
        double second = 0;
        int rigidRows = 0;
        for (TensionRow row : rows) {
            double k = inSeries(row, springs, trace);
            ofRows[row.index()] = k;
            h[row.index()] = row.leverArm();
            first += k * row.leverArm();
            second += k * row.leverArm() * row.leverArm();
            rigidRows += Double.isInfinite(k) ? 1 : 0;
        }
        if (rigidRows > 0) {
            // The sums tend to those of the rigid rows alone.
            leverArm = trace.step(Formula.of("z_eq", Unit.LENGTH, LEVER_ARM), leverArmOfRigidRows(h));
            equivalent = trace.step(Formula.of("k_eq = ∞", Unit.LENGTH, EQUIVALENT), Double.POSITIVE_INFINITY);
            return;
        }
        if (first == 0) {
            leverArm = trace.step(
                    Formula.of("z_eq", Unit.LENGTH, LEVER_ARM),
                    Arrays.stream(h).max().orElseThrow());
            equivalent = trace.step(Formula.of("k_eq = 0", Unit.LENGTH, EQUIVALENT), 0);
            return;
        }
        leverArm = second / first;
        equivalent = first / leverArm;
        if (trace.isRecording()) {
            double[] pairs = Terms.interleave(ofRows, h);
            String sum = "(" + Terms.repeat("k_eff,# * h_#", " + ", h.length) + ")";
            String squares = "(" + Terms.repeat("k_eff,# * h_#^2", " + ", h.length) + ")";
            trace.step(Formula.of("z_eq = " + squares + " / " + sum, Unit.LENGTH, LEVER_ARM), leverArm, pairs);
            trace.step(
                    Formula.of("k_eq = " + sum + " / z_eq", Unit.LENGTH, EQUIVALENT),
                    equivalent,
                    DoubleStream.concat(Arrays.stream(pairs), DoubleStream.of(leverArm))
                            .toArray());
        }
    }

    /** S_j,ini, from the rows and the springs of the compression zone and the panel. */
    double ofJoint(List<Placed> others, Trace trace) {
        double flexibility = 1 / equivalent;
        for (Placed other : others) {
            flexibility += 1 / other.spring().stiffnessMm();
        }
        double stiffness = Steel.E * leverArm * leverArm / flexibility;
        if (trace.isRecording()) {
            double[] finite = finiteCoefficients(others.stream());
            String terms = finite.length == 0 ? "" : " + " + Terms.repeat("1 / k_s#", " + ", finite.length);
            trace.step(
                    Formula.of("S_j,ini = E * z_eq^2 / (1 / k_eq" + terms + ")", Unit.ROTATIONAL_STIFFNESS, JOINT),
                    stiffness,
                    DoubleStream.concat(DoubleStream.of(Steel.E, leverArm, equivalent), Arrays.stream(finite))
                            .toArray());
        }
        return stiffness;
    }

    static double inSeries(TensionRow row, List<Placed> springs, Trace trace) {
        double flexibility = 0;
        for (Placed spring : springs) {
            if (row.loadsAlone(spring)) {
                flexibility += 1 / spring.spring().stiffnessMm();
            }
        }
        if (trace.isRecording()) {
            double[] finite = finiteCoefficients(springs.stream().filter(row::loadsAlone));
            String value = finite.length == 0 ? "∞" : "1 / (" + Terms.repeat("1 / k_s#", " + ", finite.length) + ")";
            trace.step(
                    Formula.of("k_eff," + (row.index() + 1) + " = " + value, Unit.LENGTH, EFFECTIVE),
                    1 / flexibility,
                    finite);
        }
        return 1 / flexibility;
    }

    private static double[] finiteCoefficients(Stream<Placed> springs) {
        return springs.mapToDouble(placed -> placed.spring().stiffnessMm())
                .filter(Double::isFinite)
                .toArray();
    }

    private double leverArmOfRigidRows(double[] h) {
        double first = 0;
        double second = 0;
        for (int i = 0; i < h.length; i++) {
            if (Double.isInfinite(ofRows[i])) {
                first += h[i];
                second += h[i] * h[i];
            }
        }
        return second / first;
    }
}
