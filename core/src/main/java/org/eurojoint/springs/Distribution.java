package org.eurojoint.springs;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eurojoint.PluginException;
import org.eurojoint.spi.Spring;
import org.eurojoint.spi.Zone;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** The row forces of EN 1993-1-8 6.2.7.2: from the outermost row inwards, each takes what its limits leave. */
final class Distribution {
    private static final Clause ROW = Clause.joints("6.2.7.2(6)");
    private static final Clause TOTAL = Clause.joints("6.2.7.2(7)");
    private static final Clause GROUP = Clause.joints("6.2.7.2(8)");
    private static final Clause MOMENT = Clause.joints("6.2.7.2 (6.25)");
    private static final Formula ALONE = Formula.of("F_tr,Rd = F_Rd", Unit.FORCE, ROW);
    private static final Formula IN_GROUP = Formula.of("F_tr,Rd = max(0, F_Rd - ΣF_above)", Unit.FORCE, GROUP);
    private static final Formula BY_COMPRESSION = Formula.of("F_tr,Rd = max(0, F_Rd - ΣF_above)", Unit.FORCE, TOTAL);
    private static final Formula BY_PANEL = Formula.of("F_tr,Rd = max(0, V_wp,Rd / β - ΣF_above)", Unit.FORCE, TOTAL);
    private static final Formula TRIANGULAR =
            Formula.of("F_tr,Rd = F_tx,Rd * h_r / h_x", Unit.FORCE, Clause.joints("6.2.7.2(9) (6.26)"));

    private static final Formula ELASTIC = Formula.of("F_tr,Rd = F_Rd * h_r / Σh", Unit.FORCE, Clause.draft("8.1"));

    /** Below this share of a limit, what is left of it is rounding. */
    private static final double ROUNDING = 1e-12;

    /** By row index. */
    final double[] forces;

    /** By row index: the spring that limits the row, also where the triangular limit then lowers it. */
    final Placed[] limitedBy;

    /** By row index: whether 6.2.7.2(9) lowered the force. */
    final boolean[] triangular;

    /** By position in the list of springs: the sum of the row forces that each carries. */
    final double[] carried;

    final double moment;

    /** Whether a row is past the force at which it can yield. */
    final boolean hasBrittleRow;

    private final List<Placed> springs;
    private final double beta;

    /** The rows come by falling lever arm. */
    Distribution(List<TensionRow> rows, List<Placed> springs, double beta, boolean elastic, Trace trace) {
        this.springs = springs;
        this.beta = beta;

        forces = new double[rows.size()];
        limitedBy = new Placed[rows.size()];
        triangular = new boolean[rows.size()];
        carried = new double[springs.size()];
        TensionRow brittle = null;
        double sum = 0;
        Placed firstToYield = elastic
                ? Collections.min(
                        springs, Comparator.comparingDouble(placed -> capacity(placed) / leverArms(rows, placed)))
                : null;
        for (TensionRow row : rows) {
            double force = firstToYield == null
                    ? leftFor(row, trace)
                    : inProportion(row, firstToYield, leverArms(rows, firstToYield), trace);
            if (brittle != null) {
                force = triangularLimit(row, force, brittle, trace);
            } else if (!elastic && force > row.least(springs, Spring::brittleAboveN)) {
                brittle = row;
            }
            forces[row.index()] = force;
            for (int i = 0; i < carried.length; i++) {
                carried[i] += row.loads(springs.get(i)) ? force : 0;
            }
            sum += force * row.leverArm();
        }
        moment = sum;
        hasBrittleRow = brittle != null;
        if (trace.isRecording()) {
            double[] h = new double[rows.size()];
            rows.forEach(row -> h[row.index()] = row.leverArm());
            String equation = "M_j,Rd = " + Terms.repeat("F_t#,Rd * h_#", " + ", h.length);
            trace.step(Formula.of(equation, Unit.MOMENT, MOMENT), moment, Terms.interleave(forces, h));
        }
    }

    /** The most that the rows on this spring may carry together. */
    double capacity(Placed placed) {
        double resistance = placed.spring().resistanceN();
        if (placed.place().zone() != Zone.PANEL) {
            return resistance;
        }
        return beta == 0 ? Double.POSITIVE_INFINITY : resistance / beta;
    }

    private static double leverArms(List<TensionRow> rows, Placed placed) {
        return rows.stream()
                .filter(row -> row.loads(placed))
                .mapToDouble(TensionRow::leverArm)
                .sum();
    }

    private double inProportion(TensionRow row, Placed limit, double leverArms, Trace trace) {
        limitedBy[row.index()] = limit;
        double capacity = capacity(limit);
        return trace.section(row.name() + ": " + limit.describe())
                .step(ELASTIC, capacity * row.leverArm() / leverArms, capacity, row.leverArm(), leverArms);
    }

    /** Groups that reach further down count too, so that no later row finds its group already overloaded. */
    private double leftFor(TensionRow row, Trace trace) {
        int tightest = -1;
        double left = Double.POSITIVE_INFINITY;
        for (int i = 0; i < carried.length; i++) {
            if (row.loads(springs.get(i))) {
                double room = capacity(springs.get(i)) - carried[i];
                if (room < left) {
                    left = room;
                    tightest = i;
                }
            }
        }
        if (tightest < 0) {
            throw new PluginException("no component limits the force in the " + row.name());
        }
        Placed limit = springs.get(tightest);
        limitedBy[row.index()] = limit;
        double force = left > ROUNDING * carried[tightest] ? left : 0;
        if (trace.isRecording()) {
            record(row, limit, force, carried[tightest], trace.section(row.name() + ": " + limit.describe()));
        }
        return force;
    }

    private void record(TensionRow row, Placed limit, double force, double above, Trace trace) {
        double resistance = limit.spring().resistanceN();
        if (row.loadsAlone(limit)) {
            trace.step(ALONE, force, resistance);
        } else if (limit.place().zone() == Zone.PANEL) {
            trace.step(BY_PANEL, force, resistance, beta, above);
        } else {
            trace.step(limit.place().zone() == Zone.TENSION ? IN_GROUP : BY_COMPRESSION, force, resistance, above);
        }
    }

    private double triangularLimit(TensionRow row, double force, TensionRow brittle, Trace trace) {
        double outer = forces[brittle.index()];
        double limit = outer * row.leverArm() / brittle.leverArm();
        if (limit >= force) {
            return force;
        }
        triangular[row.index()] = true;
        Trace here = trace.isRecording() ? trace.section(row.name() + ": triangular limit") : trace;
        return here.step(TRIANGULAR, limit, outer, row.leverArm(), brittle.leverArm());
    }
}
