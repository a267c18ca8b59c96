package org.eurojoint.bolted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.eurojoint.Eurojoint;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.eurojoint.testkit.JointDraft;
import org.eurojoint.testkit.KeyBlock;
import org.eurojoint.testkit.SampleJoint;
import org.eurojoint.welded.LoadCase;
import org.eurojoint.welded.MomentJoint;

/** A load case takes over springs of the joint's own solution; a joint that is given the case's β solves them all afresh. */
class SolvedAgainTest {
    private static final Eurojoint ENGINE = Eurojoint.load();

    /** Where the opposite beam has a share of both forces, β is 1 less that share. */
    @Property(seed = "1", tries = 150)
    void aCasesBetaGivesWhatTheJointsWould(
            @ForAll long seed,
            @ForAll @IntRange(min = -4, max = 4) int quarters,
            @ForAll boolean hogging,
            @ForAll boolean pulls) {
        SampleJoint sample = SampleJoint.of(seed);
        double moment = hogging ? 40 : -40;
        LoadCase load = LoadCase.unnamed().moment(Moment.kNm(moment)).axial(Force.kN(pulls ? 50 : -50));
        List<JointDraft> given = sample.allTypes();
        List<JointDraft> found = sample.allTypes();
        for (int i = 0; i < given.size(); i++) {
            if (ENGINE.check(given.get(i).build()).type().equals("end-plate-splice")) {
                continue;
            }
            LoadCase withOpposite = LoadCase.unnamed()
                    .moment(Moment.kNm(moment))
                    .axial(Force.kN(pulls ? 50 : -50))
                    .opposite(
                            Moment.kNm(moment * quarters / 4),
                            Force.kN(0),
                            Force.kN((pulls ? 50 : -50) * quarters / 4.0));
            JointResult again = ENGINE.check(found.get(i)
                    .key("beta", 0)
                    .with("opposite", new KeyBlock())
                    .load(withOpposite)
                    .build());
            double beta = again.cases().get(0).get(MomentJoint.BETA);
            assertThat(beta).isCloseTo(1 - quarters / 4.0, within(1e-12));
            JointResult fresh =
                    ENGINE.check(given.get(i).key("beta", beta).load(load).build());
            CaseResult expected = fresh.cases().get(0);
            assertThat(again.cases().get(0).values()).containsAll(expected.values());
            assertThat(again.cases().get(0).checks()).containsAll(expected.checks());
        }
    }
}
