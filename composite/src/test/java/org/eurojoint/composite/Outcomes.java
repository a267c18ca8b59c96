package org.eurojoint.composite;

import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.eurojoint.CheckOptions;
import org.eurojoint.JointBuilder;
import org.eurojoint.result.Check;
import org.eurojoint.result.Detail;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Result;
import org.eurojoint.testkit.Contracts;

/** Assertions on a result's checks, notes and steps. */
final class Outcomes {
    private Outcomes() {}

    /** The joint must be valid, and each formula's text must agree with its value. */
    static JointResult traced(JointBuilder<?> joint) {
        JointResult result =
                Beams.ENGINE.check(joint.build(), CheckOptions.defaults().withDetail(Detail.TRACED));
        assertThat(result.faults()).isEmpty();
        Contracts.assertTraceAgrees(result);
        return result;
    }

    static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-9 + 1e-7 * abs(expected)));
    }

    /** {@code name} is the title, and after a comma any place. The figures are in the check's own unit. */
    static void assertCheck(Result result, String name, double value, double limit) {
        assertThat(named(result, name)).as(name).singleElement().satisfies(check -> {
            assertClose(check.value().orElseThrow(), value);
            assertClose(check.limit().orElseThrow(), limit);
        });
    }

    static void assertChecked(Result result, String name, boolean expected) {
        assertThat(named(result, name)).as(name).hasSize(expected ? 1 : 0);
    }

    static void assertAssumed(JointResult result, String key, boolean expected) {
        assertThat(result.assumptions())
                .as(key)
                .filteredOn(assumption -> assumption.key().equals(key))
                .hasSize(expected ? 1 : 0);
    }

    static void assertNoted(Result result, String words, boolean expected) {
        assertThat(result.notes())
                .as(words)
                .filteredOn(note -> note.contains(words))
                .hasSize(expected ? 1 : 0);
    }

    /** The first value of this symbol in the trace. */
    static double step(JointResult result, String symbol) {
        return result.trace().stream()
                .filter(step -> step.formula().symbol().equals(symbol))
                .findFirst()
                .orElseThrow()
                .value();
    }

    private static List<Check> named(Result result, String name) {
        return result.checks().stream()
                .filter(check -> check.describe().startsWith(name + ":"))
                .toList();
    }
}
