package org.eurojoint.hollow.truss;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import java.util.Optional;
import org.eurojoint.hollow.input.TrussInput;
import org.eurojoint.hollow.joint.TubeRange;
import org.eurojoint.hollow.member.Forces;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.hollow.member.MemberCheck;
import org.eurojoint.material.HollowSection;
import org.eurojoint.material.Strength;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Unit;

/**
 * A truss's member with its tube.
 *
 * @param loaded whether it carries a line load, whose bearers are taken to hold it out of the plane
 */
record SizedBar(int index, Frame.Bar bar, TrussInput.Group group, Member member, boolean loaded) {
    private static final Criterion RESTRAINT =
            new Criterion("Buckling out of the plane", Unit.NONE, Clause.members("BB.1.3"));

    static SizedBar of(
            int index,
            Frame frame,
            List<TrussInput.Line> lines,
            TrussInput.Group group,
            HollowSection section,
            Strength strength) {
        Frame.Bar bar = frame.bars().get(index);
        double factor = group.bucklingFactor().orElse(bar.chord() ? Member.CHORD_BUCKLING : Member.BRACE_BUCKLING);
        double held = max(bar.freeLength(), group.restraintSpacing().orElse(0));
        Member member = new Member(
                bar.name(),
                section,
                strength,
                Optional.of(new Member.Lengths(factor * bar.freeLength(), factor * held, 1)));
        return new SizedBar(
                index, bar, group, member, lines.stream().anyMatch(line -> Loads.carries(frame, bar, line)));
    }

    /** The line loads of the cases that some combination uses. */
    static List<TrussInput.Line> linesOf(TrussInput input, List<TrussInput.Combination> loads) {
        return input.cases().entrySet().stream()
                .filter(given -> loads.stream().anyMatch(load -> load.factors().getOrDefault(given.getKey(), 0.0) != 0))
                .flatMap(given -> given.getValue().line().stream())
                .toList();
    }

    /** Every member of a truss, as its file has them. */
    static List<SizedBar> all(
            Frame frame, TrussInput input, List<TrussInput.Combination> loads, AssemblyRequest request) {
        List<TrussInput.Line> lines = linesOf(input, loads);
        SizedBar[] bars = new SizedBar[frame.bars().size()];
        input.groups().forEach((name, group) -> {
            HollowSection section = group.tube();
            Strength strength = request.strength(group.steel(), section, name);
            for (int i = 0; i < bars.length; i++) {
                if (frame.bars().get(i).group().equals(name)) {
                    bars[i] = of(i, frame, lines, group, section, strength);
                }
            }
        });
        return List.of(bars);
    }

    /** I/L. */
    double stiffness() {
        return member.section().secondMoment() / bar.length();
    }

    /** The greater of its ends' forces. */
    double force(Effects effects) {
        double start = effects.force(index, true);
        double end = effects.force(index, false);
        return abs(start) > abs(end) ? start : end;
    }

    double leastForce(Effects effects) {
        return min(effects.force(index, true), effects.force(index, false));
    }

    double moment(Effects effects, double noding) {
        return Effects.denoised(effects.greatestMoment(index)) + Effects.denoised(noding);
    }

    /** Whether nothing but a default says where it is held out of the plane. */
    boolean lacksRestraint() {
        return bar.chord() && group.restraintSpacing().isEmpty();
    }

    /** Returns the utilisation. {@code check} is that of {@link #member}, and {@code noding} its moment from eccentricity. */
    double check(MemberCheck check, Effects effects, double noding, Findings findings) {
        String name = bar.name();
        Forces forces = new Forces(force(effects), moment(effects, noding), 0);
        double used = max(
                check.check(name, forces, findings),
                check.checkShear(name, forces, Effects.denoised(effects.greatestShear(index)), 0, findings));
        double least = leastForce(effects);
        double greatest = max(effects.force(index, true), effects.force(index, false));
        if (least * greatest < 0) {
            used = max(
                    used, check.check(name, new Forces(least + greatest - forces.n(), forces.inPlane(), 0), findings));
        }
        if (least < 0 && lacksRestraint() && !loaded && !findings.neglectsForce("compression in " + name, least)) {
            findings.notMade(
                    RESTRAINT,
                    "the chord '" + bar.group() + "' is compressed and carries no line load; give groups." + bar.group()
                            + ".restraint_spacing");
        }
        return used;
    }

    /** Whether it is slender enough for its joints to count as pinned. */
    void checkLength(Findings findings) {
        TubeRange.checkLength(bar.name(), bar.freeLength(), member.section(), findings);
    }
}
