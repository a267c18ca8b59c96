package org.eurojoint.composite.beam;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import jakarta.inject.Inject;
import org.eurojoint.composite.CompositeBeam;
import org.eurojoint.composite.input.CompositeBeamInput;
import org.eurojoint.composite.input.DeckInput;
import org.eurojoint.composite.input.StudsInput;
import org.eurojoint.material.BeamSection;
import org.eurojoint.material.Strength;
import org.eurojoint.result.Criterion;
import org.eurojoint.result.Parameter;
import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.spi.Bill;
import org.eurojoint.spi.Canvas;
import org.eurojoint.spi.Faults;
import org.eurojoint.spi.Findings;
import org.eurojoint.spi.Parameters;
import org.eurojoint.spi.Sizing;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** The type {@code composite-beam}: a simply supported steel beam joined to its slab by headed studs. */
public final class CompositeBeamAssembly implements Sizing<CompositeBeamInput, CompositeBeamInput.Load> {
    private static final Formula WIDTH = Formula.of(
            "b_eff = min(L_e / 8, b_1) + min(L_e / 8, b_2)", Unit.LENGTH, Clause.composite("5.4.1.2(5) (5.3)"));
    private static final Formula STEEL = Formula.of("f_yd = f_y / γ_M0", Unit.STRESS, Clause.composite("2.4.1.2"));
    private static final Formula CONCRETE =
            Formula.of("f_cd = f_ck / γ_C", Unit.STRESS, Clause.composite("2.4.1.2(2) (2.1)"));
    private static final Criterion GRADE =
            new Criterion("Steel grade of a composite beam", Unit.STRESS, Clause.composite("3.3(2)"));
    private static final Criterion NARROW =
            new Criterion("Effective width within a quarter of the span", Unit.LENGTH, WIDTH.clause());

    @Inject
    Parameters parameters;

    @Override
    public String type() {
        return "composite-beam";
    }

    @Override
    public Class<CompositeBeamInput> inputType() {
        return CompositeBeamInput.class;
    }

    @Override
    public Class<CompositeBeamInput.Load> loadType() {
        return CompositeBeamInput.Load.class;
    }

    @Override
    public void validate(CompositeBeamInput input, Faults faults) {
        CompositeBeamInput.Slab slab = input.slab();
        if (slab.effectiveWidth().isPresent() == input.spacing().isPresent()) {
            faults.add("slab.effective_width", "give either this or 'spacing', the distance between the beams");
        }
        if (slab.topping().solidDepth() <= 0) {
            faults.add("slab.deck.height", "leaves no concrete above the ribs");
        }
        slab.topping()
                .deck()
                .filter(deck -> deck.height() >= input.studs().stud().height())
                .ifPresent(deck -> faults.add("studs.height", "the studs must reach above the deck"));
        if (input.construction().isPresent() && input.propped().orElse(false)) {
            faults.add("propped", "a beam with 'construction' is not propped");
        }
        if ((!slab.topping().hasRibsAcross() || slab.overhang().isPresent())
                && slab.topping().deck().flatMap(DeckInput::continuous).isPresent()) {
            faults.add("slab.deck.continuous", "a sheet counts only where its ribs run across an inner beam");
        }
        if (input.construction()
                .filter(stage -> stage.ma().orElse(0) > stage.m())
                .isPresent()) {
            faults.add("construction.M_a", "cannot exceed M");
        }
    }

    @Override
    public LoadCheck<CompositeBeamInput.Load> analyse(CompositeBeamInput input, AssemblyRequest request) {
        Findings findings = request.findings();
        Trace trace = findings.trace();
        BeamSection shape = input.beam().section();
        Strength steel = request.strength(input.beam().steel(), shape.thickestPart(), "beam");
        findings.atMost(GRADE, "", steel.grade(), 460);
        double width = effectiveWidth(input, findings);
        double fck = input.slab().topping().concrete().fck();
        double gammaC = parameters.value(Parameter.GAMMA_C);
        CompositeSection section = new CompositeSection(
                shape,
                new SteelProfile(shape, 1),
                steel,
                trace.step(STEEL, steel.fy() / parameters.gammaM0(), steel.fy(), parameters.gammaM0()),
                input.slab().topping(),
                width,
                trace.step(CONCRETE, fck / gammaC, fck, gammaC));
        BeamAnalysis analysis = new BeamAnalysis(input, section, parameters, request.detail(), findings);
        findings.put(CompositeBeam.B_EFF.of(width));
        double outer = min(input.span() / 8, input.slab().overhang().orElse(width / 2));
        new LongitudinalShear(input, section, analysis.connection())
                .check(analysis.forceForSlab(), max(outer, width - outer) / width, parameters, findings);
        return analysis;
    }

    /** A given width may include the distance between the outer studs, which is at most the flange's width. */
    private static double effectiveWidth(CompositeBeamInput input, Findings findings) {
        if (input.spacing().isEmpty()) {
            double given = input.slab().effectiveWidth().orElseThrow();
            findings.atMost(
                    NARROW,
                    "",
                    given,
                    input.span() / 4 + input.beam().section().top().b());
            return given;
        }
        double inner = input.spacing().getAsDouble() / 2;
        double outer = input.slab().overhang().orElse(inner);
        return findings.trace()
                .step(WIDTH, min(input.span() / 8, inner) + min(input.span() / 8, outer), input.span(), inner, outer);
    }

    @Override
    public void bill(CompositeBeamInput input, Bill bill) {
        BeamSection shape = input.beam().section();
        double painted = 2 * shape.h() + shape.top().b() + 2 * shape.bottom().b();
        bill.steel(
                "",
                "Beam",
                input.beam().steel(),
                new SteelProfile(shape, 1).area() * input.span(),
                painted * input.span());
        StudsInput stud = input.studs().stud();
        bill.steel(
                "",
                "Studs",
                input.beam().steel(),
                2 * stud.count() * PI / 4 * pow(stud.diameter(), 2) * stud.height(),
                0);
        bill.pieces(2 * stud.count());
    }

    @Override
    public void draw(CompositeBeamInput input, Canvas<CompositeBeamInput.Load> canvas) {
        new BeamFigures(input, canvas.result()).draw(canvas);
    }
}
