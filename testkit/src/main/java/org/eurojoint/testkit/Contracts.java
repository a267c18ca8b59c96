package org.eurojoint.testkit;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eurojoint.CheckOptions;
import org.eurojoint.Eurojoint;
import org.eurojoint.Joint;
import org.eurojoint.result.Detail;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Result;
import org.eurojoint.result.Values;
import org.eurojoint.trace.Step;

/** What must hold for any result. Each method throws an {@link AssertionError} where it does not. */
public final class Contracts {
    private Contracts() {}

    /** Every recorded formula, evaluated anew from its text and its inputs, gives its recorded value. */
    public static void assertTraceAgrees(JointResult result) {
        for (Step step : result.trace()) {
            if (!step.formula().expression().isEmpty()) {
                double value = Arithmetic.evaluate(step);
                boolean close = Double.isFinite(value) && abs(value - step.value()) <= 1e-6 + 1e-10 * abs(value);
                require(
                        value == step.value() || close,
                        "the text of " + step + " gives " + value + " from " + step.inputs());
            }
        }
    }

    /** The joint is valid and can be drawn, its trace agrees with its arithmetic, and neither recording nor repeating changes a result. */
    public static JointResult assertSound(Eurojoint engine, Joint joint, CheckOptions options) {
        JointResult traced = engine.check(joint, options.withDetail(Detail.TRACED));
        require(traced.faults().isEmpty(), "the joint is invalid: " + traced.faults());
        assertTraceAgrees(traced);
        require(traced.figures().stream().noneMatch(figure -> figure.title().isBlank()), "a figure has no title");
        List<String> figures = figures(traced);
        require(
                figures.equals(figures(engine.check(joint, options.withDetail(Detail.FULL)))),
                "recording the trace, or checking twice, changes a result");
        JointResult brief = engine.check(joint, options.withDetail(Detail.BRIEF));
        require(figures.containsAll(figures(brief)), "asking for less detail changes a result");
        return traced;
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }

    private static List<String> figures(JointResult joint) {
        List<String> figures = new ArrayList<>();
        Stream.concat(Stream.<Result>of(joint), joint.cases().stream()).forEach(result -> {
            figures.add(result.name() + " " + result.status());
            result.checks().forEach(check -> figures.add(check.describe() + check.value() + check.limit()));
            Stream.concat(
                            Stream.<Values>of(result),
                            result.tables().values().stream().flatMap(List::stream))
                    .flatMap(values -> values.values().stream())
                    .forEach(value -> figures.add(
                            value.key() + " = " + value.text().orElseGet(() -> Double.toString(value.number()))));
        });
        return figures;
    }
}
