package org.eurojoint.hollow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eurojoint.hollow.Lattice.ENGINE;

import java.util.List;
import org.eurojoint.CheckOptions;
import org.eurojoint.JointBuilder;
import org.eurojoint.material.Finish;
import org.eurojoint.material.HollowSection;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Check;
import org.eurojoint.result.Fault;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Result;
import org.eurojoint.result.TableKey;
import org.eurojoint.result.Values;
import org.eurojoint.testkit.Contracts;

/** Checks a joint with its trace, which must agree with its arithmetic, and reads the result. */
final class Traced {
    private Traced() {}

    static JointResult sound(JointBuilder<?> joint) {
        return Contracts.assertSound(ENGINE, joint.build(), CheckOptions.defaults());
    }

    static CaseResult loaded(HollowJoint joint, LatticeLoad load) {
        return sound(joint.load(load)).cases().get(0);
    }

    static List<String> faultKeys(JointBuilder<?> joint) {
        return ENGINE.check(joint.build()).faults().stream().map(Fault::key).toList();
    }

    static HollowSection section(String name) {
        return HollowSection.named(name, Finish.COLD);
    }

    static Check at(Result result, String place, String title) {
        return result.checks().stream()
                .filter(check ->
                        check.place().equals(place) && check.criterion().title().equals(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no check '" + title + "' at '" + place + "'"));
    }

    static List<String> titles(Result result) {
        return result.checks().stream().map(check -> check.criterion().title()).toList();
    }

    static Values row(Result result, TableKey table, String name) {
        return result.table(table).stream()
                .filter(cells -> cells.get(Truss.NAME).equals(name))
                .findFirst()
                .orElseThrow();
    }

    static void assertExact(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-6));
    }

    static void assertCheck(Result result, String place, String title, double value, double limit) {
        Check check = at(result, place, title);
        assertThat(check.value().orElseThrow()).as("%s at %s", title, place).isCloseTo(value, within(1e-6));
        assertThat(check.limit().orElseThrow())
                .as("limit of %s at %s", title, place)
                .isCloseTo(limit, within(1e-6));
    }

    static void assertAssumed(JointResult result, String key, boolean expected) {
        assertThat(result.assumptions().stream()
                        .anyMatch(assumption -> assumption.key().equals(key)))
                .as("%s in %s", key, result.assumptions())
                .isEqualTo(expected);
    }

    static void assertNoted(Result result, String words, boolean expected) {
        assertThat(result.notes().stream().anyMatch(note -> note.contains(words)))
                .as("'%s' in %s", words, result.notes())
                .isEqualTo(expected);
    }
}
