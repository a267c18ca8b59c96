package org.eurojoint.hollow.joint;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.util.OptionalDouble;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.hollow.rules.LatticeScope;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Unit;

/** The ranges that the joint formulas were tested in. */
record Validity(Layout layout, LatticeScope scope, Findings findings) {
    private static final Clause ANGLES = Clause.joints("7.1.2(3)");
    private static final Criterion ANGLE = new Criterion("Angle to the chord", Unit.ANGLE, ANGLES);
    private static final Criterion BETWEEN = new Criterion("Angle between braces", Unit.ANGLE, ANGLES);
    private static final Criterion WELD_GAP =
            new Criterion("Gap for the welds", Unit.LENGTH, Clause.joints("7.1.2(5)"));
    private static final Criterion OVERLAP = new Criterion("Overlap", Unit.PERCENT, Clause.joints("7.1.2(6)"));
    private static final Criterion UPPER_WALL =
            new Criterion("t f_y of the overlapping brace", Unit.LINE_LOAD, Clause.joints("7.1.2(7)"));
    private static final Criterion UPPER_WIDTH =
            new Criterion("Width of the overlapping brace", Unit.LENGTH, Clause.joints("7.1.2(8)"));
    private static final Criterion UNWELDED_TOE = new Criterion(
            "Imbalance of the braces, without 'hidden_toe_welded'", Unit.PERCENT, Clause.joints("7.3.1(2)"));
    private static final Criterion FREE_END =
            new Criterion("Free end of the chord", Unit.LENGTH, Clause.draft("9.1.2(10)"));
    private static final Criterion CAP = new Criterion("Thickness of the cap plate", Unit.LENGTH, FREE_END.clause());

    void checkGeometry() {
        range().checkChord(layout.chord(), layout.hasOpposite());
        layout.braces().forEach(this::checkBrace);
        layout.pairs().forEach(this::checkPair);
        if (layout.pairs().size() == 2) {
            findings.atLeast(
                    WELD_GAP,
                    "the outer braces",
                    Layout.outerGap(layout.pairs()),
                    layout.first().tube().t() + layout.last().tube().t());
        }
    }

    /** What the braces do not pass to each other goes to the chord, through the toe too. */
    void checkUnweldedToe(Loading loading) {
        double pull = 0;
        double push = 0;
        for (Brace brace : layout.near()) {
            pull += max(0, loading.across(brace));
            push += max(0, -loading.across(brace));
        }
        double imbalance = pull == push ? 0 : abs(pull - push) / max(pull, push);
        if (imbalance <= 0.2 || !findings.neglectsForce("imbalance over the hidden toe", pull - push)) {
            findings.atMost(UNWELDED_TOE, "", imbalance, 0.2);
        }
    }

    /** The class of whatever this load case compresses. */
    void checkClasses(Loading loading) {
        Member chord = layout.chord();
        if (chord.isCompressed(loading.left()) || chord.isCompressed(loading.right())) {
            range().checkClass(chord, 2);
        }
        for (Brace brace : layout.braces()) {
            if (brace.tube().isCompressed(loading.in(brace))) {
                boolean stocky = !chord.isCircular()
                        && (brace.tube().isCircular() || (!range().isDraft() && layout.overlaps(brace)));
                range().checkClass(brace.tube(), stocky ? 1 : 2);
            }
        }
    }

    /** The 2005 edition has no such rule, but its formulas assume a chord that runs on; the draft's rule serves both. */
    void checkFreeEnd(double distance, OptionalDouble cap) {
        Member chord = layout.chord();
        double open = max(2.5, layout.gamma() / 5) * max(chord.b(), chord.h());
        if (cap.isEmpty() || distance >= open) {
            findings.atLeast(FREE_END, "", distance, open);
            return;
        }
        double beta = layout.braces().stream().mapToDouble(layout::beta).min().orElseThrow();
        findings.atLeast(CAP, "", cap.getAsDouble(), 1.5 * chord.t());
        findings.atLeast(FREE_END, "with its cap", distance, 0.5 * chord.b() * (1 - beta));
    }

    private void checkBrace(Brace brace) {
        range().checkBrace(brace.tube());
        range().checkOnChord(
                        brace.tube(),
                        layout.chord(),
                        layout.standsInGap(brace) || (range().isDraft() && !layout.overlaps(brace)));
        findings.atLeast(ANGLE, brace.name(), brace.angle(), Brace.FLATTEST);
        if (brace.angle() < Brace.FLATTEST - 1e-12) {
            findings.note("Resistances take an angle under 30° as 30°.");
        }
    }

    private void checkPair(Layout.Pair pair) {
        Member upper = pair.upper().tube();
        Member lower = pair.lower().tube();
        String both = pair.name();
        findings.atLeast(BETWEEN, both, abs(pair.upper().tilt() - pair.lower().tilt()), Brace.FLATTEST);
        if (pair.overlaps()) {
            findings.atLeast(OVERLAP, both, pair.overlap(), 0.25);
            findings.atMost(UPPER_WALL, upper.name(), upper.t() * upper.fy(), lower.t() * lower.fy());
            findings.atMost(UPPER_WIDTH, upper.name(), upper.b(), lower.b());
            if (!layout.chord().isCircular() || range().isDraft()) {
                range().atLeast("Width over the overlapped brace's", upper.name(), upper.b() / lower.b(), 0.75);
            }
            if (pair.overlap() > 1) {
                findings.note("An overlap over 100 % counts as 100 %.");
            }
            return;
        }
        findings.atLeast(WELD_GAP, both, pair.gap(), upper.t() + lower.t());
        if (!layout.chord().isCircular()) {
            findings.atLeast(
                    range().criterion("Gap for the chord's face", Unit.LENGTH),
                    both,
                    pair.gap(),
                    0.5 * (1 - layout.meanBeta()) * layout.chord().b());
        }
    }

    private TubeRange range() {
        return new TubeRange(scope, layout.chord().isCircular(), findings);
    }
}
