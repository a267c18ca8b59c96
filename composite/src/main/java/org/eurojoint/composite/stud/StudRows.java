package org.eurojoint.composite.stud;

import static java.lang.Math.ceil;
import static java.lang.Math.min;

import org.eurojoint.composite.input.DeckInput;
import org.eurojoint.composite.input.StudsInput;
import org.eurojoint.composite.input.ToppingInput;
import org.eurojoint.result.Assumption;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Unit;

/** Where studs may stand on a flange, EN 1994-1-1 6.6.5. {@code spacing} is from row to row along the beam. */
public record StudRows(StudsInput stud, ToppingInput slab, double spacing) {
    private static final Clause SIZES = Clause.composite("6.6.5.7");
    private static final Clause RIBS = Clause.composite("6.6.4.2");
    private static final Criterion LEAST = new Criterion("Least spacing of the studs", Unit.LENGTH, SIZES);
    private static final Criterion GREATEST =
            new Criterion("Greatest spacing of the studs", Unit.LENGTH, Clause.composite("6.6.5.5(3)"));
    private static final Criterion BESIDE =
            new Criterion("Flange beside the studs", Unit.LENGTH, Clause.composite("6.6.5.6(2)"));
    private static final Criterion IN_RIBS = new Criterion("Spacing of the studs against the ribs", Unit.LENGTH, RIBS);
    private static final Criterion PITCH = new Criterion("Pitch of the ribs against their width", Unit.LENGTH, RIBS);
    private static final Criterion IN_ONE_RIB =
            new Criterion("Row of studs within its rib", Unit.LENGTH, Clause.composite("6.6.4.1"));
    private static final Criterion OFF_THE_WEB = new Criterion("Diameter of a stud off the web", Unit.LENGTH, SIZES);
    private static final Assumption CLOSE_RIBS =
            Assumption.of("slab.deck.pitch", "The ribs lie twice their width apart.");

    public static StudRows spreadOver(double length, StudsInput stud, ToppingInput slab) {
        return new StudRows(stud, slab, length * stud.perRib() / stud.count());
    }

    /** Between the outer studs of a row, at the least spacing allowed. */
    public double rowWidth() {
        return (stud.perRib() - 1) * (slab.deck().isPresent() ? 4 : 2.5) * stud.diameter();
    }

    public void check(double flangeWidth, double flangeThickness, Findings findings) {
        findings.atLeast(LEAST, "", spacing, 5 * stud.diameter());
        findings.atMost(GREATEST, "", spacing, min(800, 6 * slab.depth()));
        findings.atLeast(BESIDE, "", (flangeWidth - rowWidth() - stud.diameter()) / 2, 20);
        if (slab.hasRibsAcross()) {
            DeckInput deck = slab.deck().orElseThrow();
            deck.pitch().ifPresent(pitch -> findings.atLeast(PITCH, "", pitch, deck.ribWidth()));
            findings.assume(CLOSE_RIBS.withAdverse(ceil(2.5 * deck.ribWidth())));
            findings.atLeast(IN_RIBS, "", spacing, deck.pitch().orElse(2 * deck.ribWidth()));
        }
        if (stud.perRib() > 1 && !slab.hasRibsAcross()) {
            slab.deck()
                    .ifPresent(deck -> findings.atMost(IN_ONE_RIB, "", rowWidth() + stud.diameter(), deck.ribWidth()));
        }
        if (stud.perRib() > 1) {
            findings.atMost(OFF_THE_WEB, "", stud.diameter(), 2.5 * flangeThickness);
        }
    }
}
