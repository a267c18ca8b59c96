package org.eurojoint.hollow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.eurojoint.Eurojoint;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.junit.jupiter.api.Test;

class CrossedChordShearTest {
    @Test
    void eachSideTakesHalfOfWhatTheOppositeBraceLeaves() {
        JointResult result = Eurojoint.load()
                .check(HollowJoint.builder()
                        .chord(Tube.of("SHS 200x200x8", "S355").length(2000))
                        .brace(Tube.of("SHS 120x120x5", "S355").angle(90))
                        .brace(Tube.of("SHS 120x120x5", "S355").angle(90).opposite())
                        .load(LatticeLoad.unnamed().brace(1, Force.kN(100)).brace(2, Force.kN(60)))
                        .build());

        assertThat(result.cases().get(0).checks())
                .filteredOn(check -> check.criterion().title().equals("Section under V"))
                .singleElement()
                .satisfies(check -> assertThat(check.value().orElseThrow()).isCloseTo((100 - 60) / 2.0, within(1e-9)));
    }
}
