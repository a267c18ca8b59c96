package org.eurojoint.welded.moment;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.util.Optional;
import org.eurojoint.common.Collector;
import org.eurojoint.common.Once;
import org.eurojoint.result.Criterion;
import org.eurojoint.result.Detail;
import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.spi.Findings;
import org.eurojoint.spi.Parameters;
import org.eurojoint.spi.Zone;
import org.eurojoint.text.Numbers;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;
import org.eurojoint.welded.MomentJoint;
import org.eurojoint.welded.component.ColumnWebInCompression;
import org.eurojoint.welded.geometry.Conditions;
import org.eurojoint.welded.geometry.Sense;
import org.eurojoint.welded.input.BeamForces;
import org.eurojoint.welded.input.FrameInput;
import org.eurojoint.welded.rules.PlasticHinges;

/** One connection of a moment joint: its results, and the checks of each load case. */
public final class SideAnalysis {
    private static final Criterion MOMENT = new Criterion("Moment", Unit.MOMENT, Clause.joints("6.2.7.1 (6.23)"));
    private static final Criterion AXIAL = new Criterion("Axial force", Unit.FORCE, Clause.joints("6.2.7.1(3)"));
    private static final Clause INTERACTION = Clause.joints("6.2.7.1 (6.24)");
    private static final Criterion COMBINED = new Criterion("Moment with axial force", Unit.NONE, INTERACTION);
    private static final Criterion SHEAR = new Criterion("Shear", Unit.FORCE, Clause.joints("6.2.2"));
    private static final Criterion BEAM_SHEAR = new Criterion("Beam web in shear", Unit.FORCE, Clause.members("6.2.6"));
    private static final Formula SUM = Formula.of("u = M_j,Ed / M_j,Rd + N_j,Ed / N_j,Rd", Unit.NONE, INTERACTION);
    private static final Formula SMALL_AXIAL =
            Formula.of("N_lim = 0.05 * N_pl,Rd", Unit.FORCE, Clause.joints("6.2.7.1(2)"));

    private final Resistances resistances;
    private final Connection connection;
    private final Once beamShear;
    private final Once smallAxial;
    private final boolean inFull;

    /** Analyses the connection under a positive moment and {@code conditions}, and reports to {@code findings}. */
    public SideAnalysis(
            Connection connection,
            Conditions conditions,
            Optional<FrameInput> frame,
            Parameters parameters,
            AssemblyRequest request,
            Findings findings) {
        this.connection = connection;
        resistances = new Resistances(connection, conditions, parameters.gammaM0(), request, findings);
        beamShear = new Once(() -> resistances.atFace().shear(findings.trace().section("Beam")));
        smallAxial = new Once(() -> smallAxial(findings.trace().section("Beam")));
        inFull = request.detail() != Detail.BRIEF;

        Solution solution =
                resistances.moment(Sense.POSITIVE, conditions, findings).orElseThrow();
        Collector.of(findings).include(solution.found());
        ResultWriter.headline(solution, findings);
        if (inFull) {
            ResultWriter.rows(solution, MomentJoint.ROWS, findings);
        }
        solution.welds().ifPresent(loaded -> loaded.welds().describe(findings));
        if (inFull) {
            ResultWriter.furtherResistances(resistances, Collector.of(findings));
            if (solution.model().limits().stream().anyMatch(limit -> limit.zone() == Zone.OWN_ROW)) {
                findings.note(
                        "With a tension row outside the steel beam, 5.2 and 6.4 do not apply: the joint is not classified, and its rotation capacity is not shown.");
            } else {
                boolean rotates = RotationCapacity.describe(
                        resistances, solution, frame, request.rule(PlasticHinges.class), findings);
                Classification.byStrength(resistances, solution, rotates, findings);
                frame.ifPresent(given -> Classification.byStiffness(connection, solution, given, findings));
            }
            MomentRotation.describe(connection.family(), solution.model(), findings);

            ResultWriter.components(solution.model(), 1, findings);
            Advice.give(solution.model(), findings);
        }
    }

    /** N_j,Rd in tension under the joint's own conditions. */
    public double tensionResistance(Findings findings) {
        return resistances
                .axial(Zone.TENSION, resistances.ownConditions(), findings)
                .into(findings);
    }

    public void check(BeamForces beamForces, double beta, double givenStress, Findings findings) {
        Trace trace = findings.trace();
        double columnStress = stressThatCounts(givenStress, trace);
        FaceForces forces =
                FaceForces.of(beamForces, connection.beam().profile().slope(), trace);
        Sense sense = Sense.of(forces.moment());
        Conditions conditions = new Conditions(beta, columnStress, checkBeamShear(abs(beamForces.shear()), findings));

        Optional<Solution> solution = resistances.moment(sense, conditions, findings);
        double share = solution.isPresent() ? checkMoment(solution.get(), abs(forces.moment()), findings) : 0;
        if (solution.isEmpty()) {
            findings.notMade(
                    MOMENT,
                    "no bolt row can take the tension of a negative moment; list the lower rows under"
                            + " bolts.shear_rows or bolts.reverse_rows");
        }
        boolean largeAxial = forces.normal() != 0 && abs(forces.normal()) > smallAxial.get();
        if (forces.normal() != 0) {
            // Moments that balance across the column say nothing of whether the axial forces do.
            Conditions axial =
                    new Conditions(max(beta, resistances.ownConditions().beta()), columnStress, conditions.highShear());
            checkAxial(forces, largeAxial, solution, axial, findings);
        }
        if (forces.shear() != 0) {
            checkShear(forces, sense, largeAxial, findings);
        }
        solution.flatMap(Solution::welds).ifPresent(loaded -> {
            double webLength = connection.beam().profile().straightWebLength();
            loaded.welds()
                    .checkUnderLoad(
                            loaded.atResistance().under(share, forces.normal(), forces.shear(), webLength), findings);
        });
    }

    /** A stress that leaves the web's resistance alone is not worth solving the joint again for. */
    private double stressThatCounts(double stress, Trace trace) {
        double own = resistances.ownConditions().columnStress();
        boolean idle = stress > own
                && connection
                        .column()
                        .filter(column -> ColumnWebInCompression.isUnreduced(
                                stress, column.strength().fy(), trace))
                        .isPresent();
        return idle ? own : stress;
    }

    /** Returns the shear if it lowers the beam's moment resistance, else zero. */
    private double checkBeamShear(double shear, Findings findings) {
        if (shear == 0) {
            return 0;
        }
        double resistance = beamShear.get();
        findings.resistance(BEAM_SHEAR, "", shear, resistance);
        return shear > resistance / 2 ? shear : 0;
    }

    /** Returns M_j,Ed / M_j,Rd, or zero where the joint has no resistance to scale. */
    private double checkMoment(Solution solution, double moment, Findings findings) {
        Collector.of(findings).include(solution.found());
        findings.resistance(MOMENT, "", moment, solution.resistance());
        ResultWriter.headline(solution, findings);
        double share = solution.resistance() > 0 ? moment / solution.resistance() : 0;
        if (moment <= solution.resistance()) {
            findings.put(MomentJoint.S_J.of(
                    MomentRotation.secantStiffness(connection.family(), solution.model(), moment, findings.trace())));
        }
        if (inFull) {
            ResultWriter.components(solution.model(), share, findings);
        }
        return share;
    }

    private double smallAxial(Trace trace) {
        double plastic = resistances.beam().axial(trace);
        return trace.step(SMALL_AXIAL, 0.05 * plastic, plastic);
    }

    private void checkAxial(
            FaceForces forces, boolean large, Optional<Solution> solution, Conditions conditions, Findings findings) {
        double axial = abs(forces.normal());
        double moment = abs(forces.moment());
        Zone zone = forces.normal() > 0 ? Zone.TENSION : Zone.COMPRESSION;
        double resistance = resistances.axial(zone, conditions, findings).into(findings);
        if (zone == Zone.TENSION && resistance == 0) {
            if (large || moment == 0) {
                findings.notMade(
                        AXIAL,
                        "a tension needs bolt rows on both sides of the beam's axis; list them all under"
                                + " bolts.rows or bolts.shear_rows");
                return;
            }
        } else {
            // Even under 5 % of the beam's N_pl,Rd, the force may be too much for a light connection.
            findings.put(MomentJoint.N_J_RD.of(resistance));
            findings.resistance(AXIAL, "", axial, resistance);
        }
        findings.note(
                large
                        ? "N exceeds 5 % of the beam's N_pl,Rd: the stiffness (6.3.1(4)) and the rotation capacity (6.4.1(2)) do not hold for this case."
                        : "N is within 5 % of the beam's N_pl,Rd, so it is not combined with M (6.2.7.1(2)).");
        if (solution.isEmpty() || moment == 0 || (resistance == 0 && !large)) {
            return;
        }
        double bending = solution.get().resistance();
        double sum =
                findings.trace().step(SUM, moment / bending + axial / resistance, moment, bending, axial, resistance);
        if (large) {
            findings.resistance(COMBINED, "", sum, 1);
        } else if (sum > 1 && zone == Zone.TENSION) {
            findings.note("Caution: combined by (6.24), M and N would give " + Numbers.rounded(sum, 3) + ".");
        }
    }

    private void checkShear(FaceForces forces, Sense sense, boolean largeAxial, Findings findings) {
        BoltsInUse inTension = forces.moment() == 0 ? BoltsInUse.NONE : BoltsInUse.TENSION_ROWS;
        if (connection.bearsOnTensionSide(forces) || (forces.normal() > 0 && (largeAxial || forces.moment() == 0))) {
            inTension = BoltsInUse.ALL;
        }
        resistances.shear(sense, inTension).into(findings).ifPresent(resistance -> {
            findings.put(MomentJoint.V_J_RD.of(resistance));
            findings.resistance(SHEAR, "", forces.shear(), resistance);
        });
    }
}
