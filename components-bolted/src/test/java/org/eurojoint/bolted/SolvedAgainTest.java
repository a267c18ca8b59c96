package org.eurojoint.bolted;

import static org.assertj.core.api.Assertions.assertThat;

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

/** A load case takes over springs of the joint's own solution; a joint that is given the case's β solves them all afresh. */
class SolvedAgainTest {
    private static final Eurojoint ENGINE = Eurojoint.load();

    /** By (5.4), β = |1 − M_2 / M_1|. */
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
            JointResult fresh = ENGINE.check(
                    given.get(i).key("beta", 1 - quarters / 4.0).load(load).build());
            if (fresh.type().equals("end-plate-splice")) {
                continue;
            }
            LoadCase withOpposite = LoadCase.unnamed()
                    .moment(Moment.kNm(moment))
                    .axial(Force.kN(pulls ? 50 : -50))
                    .opposite(Moment.kNm(moment * quarters / 4), Force.kN(0), Force.kN(0));
            JointResult again = ENGINE.check(found.get(i)
                    .key("beta", 0)
                    .with("opposite", new KeyBlock())
                    .load(withOpposite)
                    .build());
            CaseResult expected = fresh.cases().get(0);
            assertThat(again.cases().get(0).values()).containsAll(expected.values());
            assertThat(again.cases().get(0).checks()).containsAll(expected.checks());
        }
    }
}
