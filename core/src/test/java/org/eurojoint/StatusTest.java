package org.eurojoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Fault;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Status;
import org.junit.jupiter.api.Test;

class StatusTest {
    private static final Eurojoint ENGINE = Toy.engine();

    /** It resists 50 kNm. */
    private static Toy.Builder joint() {
        return new Toy.Builder(500);
    }

    @Test
    void theWorstCaseDecides() {
        JointResult result = ENGINE.check(joint().load(50).load(50.001).build());
        assertThat(result.cases()).extracting(CaseResult::status).containsExactly(Status.PASS, Status.FAIL);
        assertThat(result.cases().get(0).utilisation()).hasValue(1);
        assertThat(result.status()).isEqualTo(Status.FAIL);
    }

    @Test
    void noCasePassesOnAJointOutsideTheScopeButOneCanFail() {
        JointResult result =
                ENGINE.check(joint().key("thickness", 90).load(10).load(60).build());
        assertThat(result.cases()).extracting(CaseResult::status).containsExactly(Status.OUTSIDE_SCOPE, Status.FAIL);
    }

    @Test
    void aLoadThatNoCheckCoversIsIncomplete() {
        Toy.Builder joint = joint().key("axial", "true").load(1);
        assertThat(ENGINE.check(joint.build()).status()).isEqualTo(Status.INCOMPLETE);
        assertThat(ENGINE.check(joint.key("thickness", 90).build()).status()).isEqualTo(Status.OUTSIDE_SCOPE);
    }

    @Test
    void aBuildersFaultsComeAllAtOnce() {
        JointResult result = ENGINE.check(joint().key("strut", Double.NaN)
                .key("panel", -1)
                .key("group", 50)
                .key("steel", "S356")
                .build());
        assertThat(result.faults())
                .extracting(Fault::key)
                .containsExactlyInAnyOrder("strut", "panel", "steel", "group");
        assertThatThrownBy(() -> result.get(Toy.MOMENT)).hasMessageContaining("nearest: S355");
    }

    @Test
    void aCopyAndItsOriginalChangeApart() {
        Toy.Builder original = joint().load(10);
        Toy.Builder copy = original.copy().load(60);
        original.name("changed");

        JointResult ofCopy = ENGINE.check(copy.build());
        assertThat(ofCopy.cases()).extracting(CaseResult::status).containsExactly(Status.PASS, Status.FAIL);
        assertThat(ofCopy.name()).isNotEqualTo("changed");
        assertThat(ENGINE.check(original.build()).cases()).hasSize(1);
    }
}
