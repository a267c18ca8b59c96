package org.eurojoint.welded.moment;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eurojoint.common.Collector;
import org.eurojoint.material.ISection;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Assembly;
import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.spi.Faults;
import org.eurojoint.spi.Findings;
import org.eurojoint.spi.Parameters;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;
import org.eurojoint.welded.MomentJoint;
import org.eurojoint.welded.geometry.Conditions;
import org.eurojoint.welded.input.BeamToColumnLoad;
import org.eurojoint.welded.input.ColumnSideInput;
import org.eurojoint.welded.input.StiffenerInput;
import org.eurojoint.welded.rules.Transformation;

/** A column with a beam on one flange or both. It finds β and the column's stress for each load case. */
public final class BeamToColumn implements Assembly.LoadCheck<BeamToColumnLoad> {
    private static final String OPPOSITE = "opposite side";
    public static final String OPPOSITE_SUFFIX = "_2";
    private static final Formula STRESS = Formula.of(
            "σ_com,Ed = -N_c,Ed / A_c + abs(M_c,Ed) * d_c / (2 * I_c)", Unit.STRESS, Clause.joints("6.2.6.2(2)"));
    private static final Criterion SIMILAR_DEPTHS =
            new Criterion("Difference in the two beams' depths", Unit.PERCENT, Clause.joints("6.2.6.1(2)"));

    private static final Criterion IN_LINE =
            new Criterion("Both bottom flanges in line with the stiffener", Unit.LENGTH, Clause.joints("6.2.6.2(5)"));
    private static final Criterion STIFFENER_WIDTH = new Criterion(
            "Stiffeners span 3/4 of the narrower flange", Unit.LENGTH, new Clause("Detailing", "practice"));

    /** Our reading of "similar": the panel's shear then errs by no more than this share of a flange force. */
    private static final double SIMILAR = 0.10;

    private final ColumnSideInput input;
    private final Transformation transformation;
    private final SideAnalysis first;
    private final Optional<SideAnalysis> second;

    /** Each function lays out one side, reporting to the findings that it is given. */
    public BeamToColumn(
            ColumnSideInput input,
            Function<Findings, Connection> firstSide,
            Optional<Function<Findings, Connection>> secondSide,
            Parameters parameters,
            AssemblyRequest request) {
        this.input = input;
        transformation = request.rule(Transformation.class);
        Findings findings = request.findings();
        Conditions conditions = new Conditions(input.beta(), input.column().stress(), 0);
        Connection one = firstSide.apply(findings);
        checkStiffenerWidths(one, findings);
        first = new SideAnalysis(one, conditions, input.frame(), parameters, request, findings);
        second = secondSide.map(side -> {
            Findings opposite = Collector.of(findings).part(OPPOSITE, OPPOSITE_SUFFIX);
            Connection other = side.apply(opposite);
            double a = one.beam().profile().depth();
            double b = other.beam().profile().depth();
            findings.atMost(SIMILAR_DEPTHS, "", abs(a - b) / max(a, b), SIMILAR);
            checkStiffenerWidths(other, opposite);
            input.stiffeners()
                    .compression()
                    .ifPresent(pair -> findings.atMost(IN_LINE, "", abs(a - b), pair.thickness() / 2));
            return new SideAnalysis(other, conditions, input.frame(), parameters, request, opposite);
        });
        if (input.column().stress() == 0) {
            findings.note(
                    "k_wc = 1 unless column.stress, or a case's N_column and M_column, say otherwise (6.2.6.2(2)).");
        }
    }

    /** Validates both sides. A fault that the opposite side merely inherits is reported once. */
    public static <I> void validateSides(I first, Optional<I> second, BiConsumer<I, Faults> validate, Faults faults) {
        if (second.isEmpty()) {
            validate.accept(first, faults);
            return;
        }
        Set<List<String>> reported = new HashSet<>();
        validate.accept(first, (key, message) -> {
            reported.add(List.of(key, message));
            faults.add(key, message);
        });
        second.ifPresent(side -> validate.accept(side, (key, message) -> {
            if (!reported.contains(List.of(key, message))) {
                faults.add("opposite." + key, message);
            }
        }));
    }

    @Override
    public void check(BeamToColumnLoad load, Findings findings) {
        double stress = max(input.column().stress(), columnStress(load, findings.trace()));
        if (second.isEmpty()) {
            first.check(load.beam(), input.beta(), stress, findings);
            return;
        }
        first.check(load.beam(), beta(load.beam().moment(), load.oppositeMoment(), findings), stress, findings);
        Findings opposite = Collector.of(findings).part(OPPOSITE, OPPOSITE_SUFFIX);
        second.get()
                .check(load.opposite(), beta(load.oppositeMoment(), load.beam().moment(), opposite), stress, opposite);
    }

    /** With no moment on either side the formula has no value, and the joint's own β stands. */
    private double beta(double own, double other, Findings findings) {
        double beta = own == 0 && other == 0 ? input.beta() : transformation.beta(own, other, findings.trace());
        findings.put(MomentJoint.BETA.of(beta));
        return beta;
    }

    private double columnStress(BeamToColumnLoad load, Trace trace) {
        double axial = load.columnAxial();
        double moment = load.columnMoment();
        if (axial == 0 && moment == 0) {
            return 0;
        }
        ISection c = input.column().section();
        double stress = -axial / c.area() + abs(moment) * c.straightWebDepth() / (2 * c.secondMoment());
        return trace.step(STRESS, stress, axial, c.area(), moment, c.straightWebDepth(), c.secondMoment());
    }

    /** A stiffener makes a component rigid, which a token one must not. */
    private void checkStiffenerWidths(Connection side, Findings findings) {
        ISection column = input.column().section();
        double least = 0.75 * min(column.b(), side.beam().section().b());
        BiConsumer<String, Optional<StiffenerInput>> check = (place, given) -> given.ifPresent(
                pair -> findings.atLeast(STIFFENER_WIDTH, place, 2 * pair.width() + column.tw(), least));
        check.accept("tension stiffener", input.stiffeners().tension());
        check.accept("compression stiffener", input.stiffeners().compression());
        check.accept("diagonal stiffener", input.stiffeners().diagonal());
    }
}
