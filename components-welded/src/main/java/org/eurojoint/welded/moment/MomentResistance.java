package org.eurojoint.welded.moment;

import java.util.Optional;
import org.eurojoint.common.Collector;
import org.eurojoint.common.LayoutSolver;
import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.spi.Findings;
import org.eurojoint.spi.SpringModel;
import org.eurojoint.welded.geometry.Conditions;
import org.eurojoint.welded.geometry.Sense;

/** A connection under a moment of one sense. It is laid out once, and solved again under a load case's conditions. */
final class MomentResistance {
    private final Conditions own;
    private final Found<Optional<Posture>> posture;
    private final LayoutSolver solver;
    private final Optional<Solution> underOwn;

    MomentResistance(Connection connection, Sense sense, Conditions own, AssemblyRequest request, Findings joint) {
        this.own = own;
        posture = Found.of(joint, found -> connection.underMoment(sense, found));
        solver = LayoutSolver.of(request);
        underOwn = solve(own, joint);
    }

    /** Empty if no row can take the tension. {@code where} receives the trace if the conditions are not the joint's own. */
    Optional<Solution> under(Conditions conditions, Findings where) {
        return conditions.equals(own) ? underOwn : solve(conditions, where);
    }

    private Optional<Solution> solve(Conditions conditions, Findings where) {
        Collector found = Collector.of(where).apart();
        return posture.into(found).map(laidOut -> {
            SpringModel model = solver.solve(conditions.applyTo(laidOut.layout()), found);
            Optional<Posture.LoadedWelds> welds = laidOut.welds(model);
            welds.ifPresent(loaded -> loaded.welds().checkAtResistance(loaded.atResistance(), found));
            return new Solution(laidOut, model, welds, found);
        });
    }
}
