package org.eurojoint.spi;

import org.eurojoint.result.Criterion;
import org.eurojoint.result.TableKey;
import org.eurojoint.result.Value;
import org.eurojoint.trace.Trace;

/** Collects the results, checks and notes of a joint or a load case. Numbers are in N, mm and radians. */
public interface Findings {
    Trace trace();

    /** The same collector, tracing under one more heading. */
    Findings section(String heading);

    /** The same under the heading {@code start + end}, which is joined only if steps are kept. */
    default Findings section(String start, Object end) {
        return trace().isRecording() ? section(start + end) : this;
    }

    void put(Value value);

    void addRow(TableKey table, Value... cells);

    /** Passes or fails, and has a utilisation. */
    void resistance(Criterion criterion, String place, double action, double resistance);

    /** A range of validity or a detailing rule: passes, or is outside the scope. */
    void atLeast(Criterion criterion, String place, double value, double minimum);

    /** A range of validity or a detailing rule: passes, or is outside the scope. */
    void atMost(Criterion criterion, String place, double value, double maximum);

    /** A broken condition that is no comparison of numbers. */
    void outsideScope(Criterion criterion, String reason);

    /** A check that the loads call for and that could not be made. */
    void notMade(Criterion criterion, String reason);

    /** An assumption or a remark. It leaves the status alone. */
    void note(String text);
}
