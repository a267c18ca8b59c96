package org.eurojoint.hollow.truss;

import static java.lang.Math.max;

import java.util.List;
import java.util.Set;
import org.eurojoint.common.Collector;
import org.eurojoint.hollow.Truss;
import org.eurojoint.hollow.input.TrussInput;
import org.eurojoint.hollow.joint.Loading;
import org.eurojoint.hollow.joint.WeldedNode;
import org.eurojoint.hollow.member.MemberCheck;
import org.eurojoint.result.Detail;
import org.eurojoint.spi.Assembly;
import org.eurojoint.spi.Findings;

/**
 * Checks one combination: the deflection, every member and every joint.
 *
 * @param weight the effect of the truss's own weight
 */
record TrussCheck(
        LoadCases cases,
        Effects weight,
        List<SizedBar> bars,
        List<MemberCheck> members,
        List<NodeJoint> joints,
        Sag sag,
        Detail detail,
        Set<String> unused)
        implements Assembly.LoadCheck<TrussInput.Combination> {

    @Override
    public void check(TrussInput.Combination load, Findings findings) {
        unused.removeAll(load.factors().keySet());
        sag.check(cases.inService(load, weight), findings);
        Effects effects = cases.ultimate(load, weight);
        List<Loading> loadings = joints.stream()
                .map(joint -> joint.junction().loading(cases.frame(), effects))
                .toList();
        double[] noding = new double[bars.size()];
        for (int i = 0; i < joints.size(); i++) {
            joints.get(i).nodingMoments(loadings.get(i), (bar, moment) -> noding[bar] = max(noding[bar], moment));
        }
        if (detail != Detail.BRIEF) {
            noteBallast(cases.ultimate(load, new Effects(cases.frame())), effects, findings);
        }
        for (SizedBar bar : bars) {
            checkMember(bar, effects, noding[bar.index()], findings);
        }
        for (int i = 0; i < joints.size(); i++) {
            String name = joints.get(i).name();
            for (WeldedNode node : joints.get(i).nodes()) {
                Collector own = Collector.of(findings).part("node " + name, "").apart();
                node.checkForces(loadings.get(i), own);
                Collector.of(findings).include(own);
                findings.addRow(Truss.JOINTS, Truss.NAME.of(name), Truss.UTILISATION.of(own.utilisation()));
            }
        }
    }

    @Override
    public void conclude(Findings joint) {
        unused.forEach(name -> joint.note("The load case '" + name + "' is in no combination, so it is not checked."));
    }

    /** A search can escape a missing restraint by sheer weight, which nobody would want without knowing. */
    private void noteBallast(Effects weightless, Effects effects, Findings findings) {
        for (SizedBar bar : bars) {
            if (bar.lacksRestraint()
                    && !bar.loaded()
                    && bar.leastForce(weightless) < 0
                    && bar.leastForce(effects) >= 0) {
                findings.note("Only the truss's own weight keeps the chord '"
                        + bar.bar().group() + "' from compression. A lighter truss needs its 'restraint_spacing'.");
            }
        }
    }

    private void checkMember(SizedBar bar, Effects effects, double noding, Findings findings) {
        String name = bar.bar().name();
        double used = bar.check(members.get(bar.index()), effects, noding, findings.section(name));
        if (bar.leastForce(effects) < 0) {
            new TrussAssumptions(cases.input(), cases.frame(), joints).declareRestraint(bar, findings);
        }
        if (detail != Detail.BRIEF) {
            findings.addRow(
                    Truss.MEMBERS,
                    Truss.NAME.of(name),
                    Truss.N.of(bar.force(effects)),
                    Truss.M.of(bar.moment(effects, noding)),
                    Truss.UTILISATION.of(used));
        }
    }
}
