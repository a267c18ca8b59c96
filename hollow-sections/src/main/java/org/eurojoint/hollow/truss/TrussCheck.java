package org.eurojoint.hollow.truss;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.eurojoint.common.Collector;
import org.eurojoint.common.DeflectionLimit;
import org.eurojoint.hollow.Truss;
import org.eurojoint.hollow.input.TrussInput;
import org.eurojoint.hollow.joint.Loading;
import org.eurojoint.hollow.member.Forces;
import org.eurojoint.hollow.member.MemberCheck;
import org.eurojoint.result.Criterion;
import org.eurojoint.result.Detail;
import org.eurojoint.spi.Assembly;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Unit;

/** Checks one combination: the deflection, every member and every joint. */
record TrussCheck(
        Frame frame,
        List<MemberCheck> members,
        List<TrussJoints.Found> joints,
        Map<String, Effects> cases,
        double deflectionLimit,
        Detail detail,
        Set<String> unused)
        implements Assembly.LoadCheck<TrussInput.Combination> {

    private static final Criterion DEFLECTION = new Criterion("Deflection", Unit.LENGTH, Clause.members("7.2.1"));

    /** In N or Nmm. Below it a force is rounding, whose sign must not decide a class or a mode. */
    private static final double NOISE = 1e-2;

    static double denoised(double force) {
        return abs(force) < NOISE ? 0 : force;
    }

    static Effects combine(
            Frame frame, Map<String, Effects> cases, Map<String, Double> factors, DoubleUnaryOperator adjusted) {
        Effects sum = new Effects(frame);
        factors.forEach(
                (name, factor) -> sum.add(adjusted.applyAsDouble(factor), Objects.requireNonNull(cases.get(name))));
        return sum;
    }

    @Override
    public void check(TrussInput.Combination load, Findings findings) {
        unused.removeAll(load.factors().keySet());
        checkDeflection(load, findings);
        Effects effects = combine(frame, cases, load.factors(), factor -> factor);
        List<Loading> loadings = joints.stream()
                .map(joint -> joint.junction().loading(frame, effects))
                .toList();
        double[] noding = new double[members.size()];
        for (int i = 0; i < joints.size(); i++) {
            double moment = denoised(abs(joints.get(i).node().nodingMoment(loadings.get(i))));
            joints.get(i).junction().chords().forEach(end -> noding[end.bar()] = max(noding[end.bar()], moment));
        }
        for (int i = 0; i < members.size(); i++) {
            checkMember(i, effects, denoised(effects.greatestMoment(i)) + noding[i], findings);
        }
        for (int i = 0; i < joints.size(); i++) {
            Collector own = Collector.of(findings)
                    .part("node " + joints.get(i).name(), "")
                    .apart();
            joints.get(i).node().checkForces(loadings.get(i), own);
            Collector.of(findings).include(own);
            findings.addRow(Truss.JOINTS, Truss.NAME.of(joints.get(i).name()), Truss.UTILISATION.of(own.utilisation()));
        }
    }

    @Override
    public void conclude(Findings joint) {
        unused.forEach(name -> joint.note("The load case '" + name + "' is in no combination, so it is not checked."));
    }

    private void checkMember(int bar, Effects effects, double moment, Findings findings) {
        MemberCheck member = members.get(bar);
        String name = member.member().name();
        double start = denoised(effects.get(bar, Effects.OfBar.N_START));
        double end = denoised(effects.get(bar, Effects.OfBar.N_END));
        double force = abs(start) > abs(end) ? start : end;
        Findings own = findings.section(name);
        double used = member.check(name, new Forces(force, moment, 0), own);
        used = max(used, member.checkShear(name, denoised(effects.greatestShear(bar)), own));
        if (start * end < 0) {
            used = max(used, member.check(name, new Forces(start + end - force, moment, 0), own));
        }
        if (detail != Detail.BRIEF) {
            findings.addRow(
                    Truss.MEMBERS,
                    Truss.NAME.of(name),
                    Truss.N.of(force),
                    Truss.M.of(moment),
                    Truss.UTILISATION.of(used));
        }
    }

    private void checkDeflection(TrussInput.Combination load, Findings findings) {
        Effects service = load.service()
                .map(factors -> combine(frame, cases, factors, factor -> factor))
                .orElseGet(() -> combine(frame, cases, load.factors(), factor -> max(-1, min(1, factor))));
        int worst = -1;
        double steepest = -1;
        for (int node = 0; node < frame.nodes().size(); node++) {
            double span = frame.spanAt(node);
            double ratio = abs(service.get(node, Effects.OfNode.RISE)) / span;
            if (span > 0 && ratio > steepest) {
                worst = node;
                steepest = ratio;
            }
        }
        if (worst >= 0) {
            double sag = -service.get(worst, Effects.OfNode.RISE);
            double allowed = DeflectionLimit.of(
                    frame.spanAt(worst), deflectionLimit, findings.trace().section("Deflection"));
            findings.put(Truss.DEFLECTION.of(sag));
            findings.resistance(DEFLECTION, "node " + frame.nodes().get(worst).name(), sag, allowed);
        }
    }
}
