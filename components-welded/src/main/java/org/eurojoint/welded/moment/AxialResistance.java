package org.eurojoint.welded.moment;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.eurojoint.common.LayoutSolver;
import org.eurojoint.common.Once;
import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.spi.Findings;
import org.eurojoint.spi.SpringLayout;
import org.eurojoint.spi.Zone;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Unit;
import org.eurojoint.welded.component.SectionResistance;
import org.eurojoint.welded.geometry.Conditions;
import org.eurojoint.welded.geometry.Sense;

/** N_j,Rd in tension or in compression. The layouts are made once, and solved again under a load case's conditions. */
final class AxialResistance {
    private static final Clause AXIAL = Clause.joints("6.2.7.1(3)");
    private static final Formula ZONE_PAIR =
            Formula.of("N_Rd = min(F_top,Rd, F_bottom,Rd) * (1 + min(1, z / b_eff))", Unit.FORCE, AXIAL);
    private static final Formula WITHIN_BEAM = Formula.of("N_j,Rd = min(N_Rd, N_pl,Rd)", Unit.FORCE, AXIAL);

    private record AtFlange(Found<Connection.Zones> zones, LayoutSolver solver) {}

    private final Connection connection;
    private final Zone zone;
    private final AssemblyRequest request;
    private final Conditions own;
    private final String heading;
    private final Found<Optional<SpringLayout>> rows;
    private final LayoutSolver ofRows;
    private final Map<Sense, AtFlange> flanges = new EnumMap<>(Sense.class);
    private final Once plastic;
    private final Found<Double> underOwn;

    AxialResistance(
            Connection connection,
            SectionResistance beam,
            Zone zone,
            Conditions own,
            AssemblyRequest request,
            Findings joint) {
        this.connection = connection;
        this.zone = zone;
        this.request = request;
        this.own = own;
        heading = zone == Zone.TENSION ? "Axial tension" : "Axial compression";
        Findings shared = joint.section(heading);
        rows = Found.of(shared, found -> zone == Zone.TENSION ? connection.underTension(found) : Optional.empty());
        ofRows = LayoutSolver.of(request);
        plastic = new Once(() -> beam.axial(shared.trace()));
        underOwn = Found.of(shared, found -> solve(own, found));
    }

    /** {@code where} receives the trace if the conditions are not the joint's own. */
    Found<Double> under(Conditions conditions, Findings where) {
        return conditions.equals(own) ? underOwn : Found.of(where.section(heading), found -> solve(conditions, found));
    }

    private double solve(Conditions conditions, Findings found) {
        Optional<SpringLayout> layout = rows.into(found);
        double resistance = layout.isPresent()
                ? ofRows.underTension(conditions.applyTo(layout.get()), found).resistanceN()
                : ofBothFlanges(conditions, found);
        return found.trace().step(WITHIN_BEAM, min(resistance, plastic.get()), resistance, plastic.get());
    }

    /** Each flange takes half. Where their widths in the column's web overlap, the overlap counts once. */
    private double ofBothFlanges(Conditions conditions, Findings found) {
        double[] resistances = new double[2];
        double width = 0;
        double z = connection.beam().profile().flangeSpacing();
        for (Sense sense : Sense.values()) {
            boolean top = (sense == Sense.POSITIVE) == (zone == Zone.TENSION);
            Findings here = found.section(top ? "top" : "bottom");
            AtFlange flange = flanges.computeIfAbsent(
                    sense,
                    unused -> new AtFlange(
                            Found.of(here, geometry -> connection.zones(sense, zone, geometry)),
                            LayoutSolver.of(request)));
            Connection.Zones zones = flange.zones().into(here);
            resistances[top ? 0 : 1] = flange.solver()
                    .inSeries(conditions.applyTo(zones.layout()), zone, here)
                    .resistanceN();
            width = max(width, zone == Zone.TENSION ? zones.tensionWidth() : zones.compressionWidth());
        }
        double resistance = min(resistances[0], resistances[1]) * (1 + min(1, z / width));
        return found.trace().step(ZONE_PAIR, resistance, resistances[0], resistances[1], z, width);
    }
}
