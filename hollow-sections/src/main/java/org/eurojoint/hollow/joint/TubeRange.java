package org.eurojoint.hollow.joint;

import static java.lang.Math.max;

import org.eurojoint.hollow.member.Member;
import org.eurojoint.hollow.rules.LatticeScope;
import org.eurojoint.material.HollowSection;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Findings;
import org.eurojoint.text.Numbered;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Unit;

/**
 * The ranges of validity that a tube, or a brace on its chord, must meet in any joint.
 *
 * @param circular whether the chord is
 */
public record TubeRange(LatticeScope scope, boolean circular, Findings findings) {
    private static final Criterion THICKEST =
            new Criterion("Greatest wall thickness", Unit.LENGTH, Clause.joints("7.1.1(6)"));
    private static final Criterion STOCKINESS =
            new Criterion("Length over depth, for pinned ends", Unit.NONE, Clause.joints("5.1.5(3)"));

    private static final Numbered<String> ROUND_CLASS =
            new Numbered<>(required -> "Class " + required + " in compression: d/t");
    private static final Numbered<String> BOX_CLASS =
            new Numbered<>(required -> "Class " + required + " in compression: c/t");

    public static void checkLength(String place, double length, HollowSection section, Findings findings) {
        findings.atLeast(STOCKINESS, place, length / section.h(), 6);
    }

    public void checkChord(Member chord, boolean crossed) {
        checkWall(chord);
        if (!isDraft()) {
            findings.atMost(THICKEST, chord.name(), chord.t(), 25);
        }
        if (chord.isCircular()) {
            if (!isDraft()) {
                atLeast("Least d/t", chord.name(), chord.slenderness(), 10);
            }
            atMost("Greatest d/t", chord.name(), chord.slenderness(), crossed ? 40 : 50);
        } else {
            checkBox(chord);
        }
    }

    public void checkBrace(Member tube) {
        checkWall(tube);
        if (tube.isCircular()) {
            atMost("Greatest d/t", tube.name(), tube.slenderness(), 50);
        } else {
            checkBox(tube);
        }
    }

    /** With {@code inGap}, the stricter width for a gap on an RHS applies. */
    public void checkOnChord(Member tube, Member chord, boolean inGap) {
        double narrowest = chord.isCircular() ? 0.2 : tube.isCircular() ? 0.4 : 0.25;
        if (inGap && !chord.isCircular()) {
            narrowest = max(narrowest, max(scope.narrowestInGap, 0.1 + 0.01 * chord.b() / chord.t()));
        }
        atLeast("Least width over the chord's", tube.name(), tube.b() / chord.b(), narrowest);
        atMost(
                "Greatest width over the chord's",
                tube.name(),
                tube.b() / chord.b(),
                tube.isCircular() && !chord.isCircular() ? 0.8 : 1);
        if (isDraft()) {
            findings.atMost(criterion("f_y against the chord's", Unit.STRESS), tube.name(), tube.fy(), chord.fy());
            if (chord.isCircular()) {
                findings.atMost(criterion("Wall against the chord's", Unit.LENGTH), tube.name(), tube.t(), chord.t());
            }
        }
        if (chord.isCircular() && !tube.isCircular()) {
            findings.outsideScope(criterion("Shape of the brace", Unit.NONE), "a CHS chord takes CHS braces only");
        }
    }

    private void checkWall(Member tube) {
        findings.atLeast(
                new Criterion("Least wall thickness", Unit.LENGTH, scope.wallClause()),
                tube.name(),
                tube.t(),
                scope.thinnestWall);
    }

    private void checkBox(Member tube) {
        atMost("Greatest b/t and h/t", tube.name(), max(tube.b(), tube.h()) / tube.t(), scope.boxSlenderness);
        atMost("Longer side over the shorter", tube.name(), max(tube.h() / tube.b(), tube.b() / tube.h()), 2);
    }

    public void checkClass(Member tube, int required) {
        atMost(
                (tube.isCircular() ? ROUND_CLASS : BOX_CLASS).get(required),
                tube.name(),
                tube.slenderness(),
                tube.classLimit(required));
    }

    void atLeast(String title, String place, double ratio, double minimum) {
        findings.atLeast(criterion(title, Unit.NONE), place, ratio, minimum);
    }

    private void atMost(String title, String place, double ratio, double maximum) {
        findings.atMost(criterion(title, Unit.NONE), place, ratio, maximum);
    }

    Criterion criterion(String title, Unit unit) {
        return new Criterion(title, unit, scope.table(circular));
    }

    boolean isDraft() {
        return scope == LatticeScope.DRAFT;
    }
}
