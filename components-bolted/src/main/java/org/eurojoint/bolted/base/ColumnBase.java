package org.eurojoint.bolted.base;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eurojoint.bolted.BasePlate;
import org.eurojoint.bolted.BoltedComponents;
import org.eurojoint.bolted.bolt.Ply;
import org.eurojoint.bolted.group.GroupRules;
import org.eurojoint.bolted.input.BasePlateInput;
import org.eurojoint.common.Collector;
import org.eurojoint.common.LayoutSolver;
import org.eurojoint.common.Once;
import org.eurojoint.material.ISection;
import org.eurojoint.result.Criterion;
import org.eurojoint.result.Parameter;
import org.eurojoint.spi.Assembly;
import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.spi.ComponentRef;
import org.eurojoint.spi.Findings;
import org.eurojoint.spi.Parameters;
import org.eurojoint.spi.Spring;
import org.eurojoint.spi.SpringLayout;
import org.eurojoint.spi.Zone;
import org.eurojoint.text.Numbers;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;
import org.eurojoint.welded.MomentJoint;
import org.eurojoint.welded.WeldedComponents;
import org.eurojoint.welded.component.SectionResistance;
import org.eurojoint.welded.geometry.BeamEnd;
import org.eurojoint.welded.geometry.Conditions;
import org.eurojoint.welded.input.BeamForces;
import org.eurojoint.welded.weld.BeamWelds;
import org.eurojoint.welded.weld.FilletWelds;
import org.eurojoint.welded.weld.WeldActions;

/** A column base: its resistances by EN 1993-1-8 6.2.8, and the checks of each load case. */
public final class ColumnBase implements Assembly.LoadCheck<BeamForces> {
    private static final Criterion TENSION = new Criterion("Tension side", Unit.FORCE, Clause.joints("6.2.8.3(2)"));
    private static final Criterion COMPRESSION =
            new Criterion("Compression side", Unit.FORCE, Clause.joints("6.2.8.3(4)"));
    private static final Criterion AXIAL = new Criterion("Axial force", Unit.FORCE, Clause.joints("6.2.8.2"));
    private static final Criterion SHEAR = new Criterion("Shear", Unit.FORCE, Clause.joints("6.2.2(8)"));
    private static final Criterion WEB_SHEAR =
            new Criterion("Column web in shear", Unit.FORCE, Clause.members("6.2.6"));
    private static final Formula IN_COMPRESSION =
            Formula.of("N_c,Rd = min(2 * F_c,pl,Rd + F_C,web,Rd, N_pl,Rd)", Unit.FORCE, Clause.joints("6.2.8.2"));
    private static final Formula IN_TENSION =
            Formula.of("N_t,Rd = min(ΣF_T,Rd, N_pl,Rd)", Unit.FORCE, Clause.joints("6.2.8.3"));
    private static final Formula FRICTION =
            Formula.of("F_f,Rd = C_f,d * N_c,Ed", Unit.FORCE, Clause.joints("6.2.2 (6.1)"));
    private static final Formula TOTAL_SHEAR =
            Formula.of("F_v,Rd = F_f,Rd + V_anchors,Rd", Unit.FORCE, Clause.joints("6.2.2 (6.3)"));

    private final LayoutSolver compressed;
    private final Parameters parameters;
    private final BeamEnd column;
    private final SectionResistance section;
    private final Once webShear;
    private final Bed bed;
    private final BeamWelds welds;
    private final Optional<AnchoredSide> anchors;
    private final TwoSides sides;
    private final double inCompression;
    private final double inTension;
    private final OptionalDouble rigidFrom;

    public ColumnBase(BasePlateInput input, GroupRules rules, FilletWelds fillets, AssemblyRequest request) {
        compressed = LayoutSolver.of(request);
        parameters = rules.parameters();
        Findings findings = request.findings();
        BaseShape shape = new BaseShape(input);
        ISection s = shape.column();
        column = new BeamEnd(
                shape.profile(), request.strength(input.column().steel(), s.thickestPart(), "column"), true);
        section = new SectionResistance(s, column.strength(), parameters.gammaM0());
        webShear = new Once(() -> section.shear(findings.trace().section("Column web")));
        Ply plate = new Ply(
                "base plate",
                input.plate().thickness(),
                request.strength(input.plate().steel(), input.plate().thickness(), "base plate"));
        bed = Bed.of(shape, plate, parameters, findings);
        anchors = input.anchors().map(given -> new AnchoredSide(shape, column, plate, rules, request));
        sides = new TwoSides(
                anchors.map(AnchoredSide::spring).orElse(Spring.of(0, 0)),
                anchors.map(AnchoredSide::lever).orElse(0.0),
                compressionSide(0, findings),
                column.profile().flangeSpacing() / 2,
                anchors.map(AnchoredSide::axialResistance).orElse(0.0));

        Findings axial = findings.section("Axial force");
        Trace trace = axial.trace();
        double plastic = section.axial(trace);
        double underFlange = request.inSeries(
                        layout(List.of(BoltedComponents.CONCRETE_IN_COMPRESSION), 0), Zone.COMPRESSION, axial)
                .resistanceN();
        double underWeb = bed.underWeb(parameters.gammaM0(), trace);
        inCompression =
                trace.step(IN_COMPRESSION, min(2 * underFlange + underWeb, plastic), underFlange, underWeb, plastic);
        double ofAnchors = anchors.map(AnchoredSide::axialResistance).orElse(0.0);
        inTension = trace.step(IN_TENSION, min(ofAnchors, plastic), ofAnchors, plastic);
        rigidFrom = input.frame().stream()
                .mapToDouble(frame -> BaseClassification.rigidFrom(
                        column, frame, findings.trace().section("Classification")))
                .findFirst();
        welds = new BeamWelds(
                fillets,
                input.welds(),
                column,
                new BeamWelds.Support(
                        plate.steel(),
                        plate.thickness(),
                        input.plate().width(),
                        shape.beyondFlange(),
                        shape.beyondFlange()),
                findings);
        describe(Collector.of(findings));
    }

    private SpringLayout layout(List<ComponentRef> components, double highShear) {
        SpringLayout.Row row = new SpringLayout.Row("", column.profile().flangeSpacing());
        return new Conditions(0, 0, highShear)
                .applyTo(SpringLayout.of(List.of(row), components).withParts(column, bed));
    }

    private Spring compressionSide(double highShear, Findings findings) {
        List<ComponentRef> components =
                List.of(BoltedComponents.CONCRETE_IN_COMPRESSION, WeldedComponents.BEAM_FLANGE_IN_COMPRESSION);
        return compressed.inSeries(layout(components, highShear), Zone.COMPRESSION, findings);
    }

    private void describe(Collector findings) {
        findings.put(BasePlate.N_C_RD.of(inCompression));
        if (anchors.isPresent()) {
            findings.put(BasePlate.N_T_RD.of(inTension));
            Collector ofTension = findings.apart();
            anchors.get().checkOverhang(ofTension);
            findings.remarkOn("The tension side", ofTension);
            Findings bending = findings.section("Moment alone");
            describeBending(sides, 0, 1e8, sides.forces(0, 1e8, bending.trace()), bending);
            findings.put(BasePlate.TENSION_GOVERNED_BY.of(sides.tension().mode()));
        } else {
            findings.put(BasePlate.F_C_RD.of(sides.compression().resistanceN()));
        }
        findings.put(BasePlate.COMPRESSION_GOVERNED_BY.of(sides.compression().mode()));
        findings.put(BasePlate.F_JD.of(bed.strength()));
        rigidFrom.ifPresent(boundary -> findings.put(MomentJoint.S_J_RIGID.of(boundary)));
        welds.describe(findings);
        sides.corners().stream()
                .map(corner -> List.of(corner[0] + 0.0, corner[1] + 0.0))
                .distinct()
                .forEach(corner -> findings.addRow(
                        BasePlate.CURVE, BasePlate.AXIAL.of(corner.get(0)), MomentJoint.MOMENT.of(corner.get(1))));
        findings.note("Not checked: the column as a member, and the block's reinforcement and bearing on the soil.");
    }

    private void describeBending(
            TwoSides model, double axial, double moment, TwoSides.Forces forces, Findings findings) {
        Trace trace = findings.trace();
        double stiffness = model.stiffness(axial, moment, trace);
        if (moment > 0) {
            findings.put(MomentJoint.M_J_RD.of(model.momentResistance(moment, forces, trace)));
        } else {
            // With no load at all, the resistance to a moment alone; under N alone, the eccentricity is zero.
            findings.put(MomentJoint.M_J_RD.of(
                    axial == 0 ? model.momentResistance(1e8, model.forces(0, 1e8, Trace.off()), Trace.off()) : 0));
        }
        findings.put(MomentJoint.S_J_INI.of(stiffness));
        findings.put(BasePlate.F_T_RD.of(model.tension().resistanceN()));
        findings.put(BasePlate.F_C_RD.of(model.compression().resistanceN()));
        rigidFrom.ifPresent(boundary ->
                findings.put(MomentJoint.STIFFNESS_CLASS.of(stiffness >= boundary ? "rigid" : "semi-rigid")));
    }

    @Override
    public void check(BeamForces load, Findings findings) {
        double axial = load.axial();
        double moment = abs(load.moment());
        double shear = abs(load.shear());
        TwoSides model = sides;
        if (shear > 0) {
            double plastic = webShear.get();
            findings.resistance(WEB_SHEAR, "", shear, plastic);
            model = shear > plastic / 2
                    ? new TwoSides(
                            sides.tension(),
                            sides.zT(),
                            compressionSide(shear, findings),
                            sides.zC(),
                            sides.axialTension())
                    : sides;
        }
        TwoSides.Forces forces = model.forces(axial, moment, findings.trace());
        describeBending(model, axial, moment, forces, findings);
        findings.put(BasePlate.F_NEAR.of(forces.near()));
        findings.put(BasePlate.F_FAR.of(forces.far()));
        checkSides(model, axial, moment, forces, findings);

        double onAnchors = shear > 0 ? checkShear(axial, shear, forces, findings) : 0;
        anchors.ifPresent(side -> side.checkAnchorage(forces, onAnchors, findings));
        double couple = moment / column.profile().flangeSpacing();
        double web = anchors.map(side -> side.webTension(forces)).orElse(0.0);
        welds.checkUnderLoad(new WeldActions(axial / 2 + couple, axial / 2 - couple, web, shear), findings);
    }

    /** Under compression alone the concrete below the web helps; with any moment it does not (6.2.8.3(1)). */
    private void checkSides(TwoSides model, double axial, double moment, TwoSides.Forces forces, Findings findings) {
        if (axial <= 0) {
            findings.resistance(AXIAL, "", axial, inCompression);
        }
        if (moment > 0 && forces.highestCompression() > 0) {
            findings.resistance(
                    COMPRESSION,
                    "",
                    forces.highestCompression(),
                    model.compression().resistanceN());
        }
        if (forces.highestTension() > 0 && anchors.isEmpty()) {
            findings.notMade(TENSION, "the base lifts, and no anchors are given");
        } else if (forces.highestTension() > 0) {
            findings.resistance(
                    TENSION, "", forces.highestTension(), model.tension().resistanceN());
            if (axial > 0) {
                findings.resistance(AXIAL, "", axial, inTension);
            }
        }
    }

    /** Returns what friction leaves to the anchors. */
    private double checkShear(double axial, double shear, TwoSides.Forces forces, Findings findings) {
        Trace trace = findings.trace();
        double coefficient = parameters.value(Parameter.BASE_FRICTION);
        double friction = trace.step(FRICTION, coefficient * max(0, -axial), coefficient, max(0, -axial));
        double resistance = friction;
        // Where friction is enough, the anchors' share still shows the reserve, but its conditions do not apply.
        if (anchors.isPresent()) {
            double ofAnchors = anchors.get()
                    .shearResistance(
                            forces,
                            shear > friction ? findings : Collector.of(findings).apart());
            resistance = trace.step(TOTAL_SHEAR, friction + ofAnchors, friction, ofAnchors);
        }
        if (anchors.isEmpty() && shear > friction) {
            findings.notMade(
                    SHEAR,
                    "friction carries only " + Numbers.withUnit(friction, Unit.FORCE) + ", and no anchors are given");
        } else {
            findings.put(MomentJoint.V_J_RD.of(resistance));
            findings.resistance(SHEAR, "", shear, resistance);
        }
        return max(0, shear - friction);
    }
}
