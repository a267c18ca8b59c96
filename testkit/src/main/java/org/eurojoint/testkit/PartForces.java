package org.eurojoint.testkit;

import static java.lang.Math.abs;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Value;
import org.eurojoint.result.Values;

/** Checks the tables {@code forces} and {@code components} of a case that passes. Numbers are in the file's units. */
final class PartForces {
    private static final double ROUNDING = 1e-6;

    private PartForces() {}

    static void assertBalance(ToDoubleFunction<String> load, CaseResult result) {
        // A case whose forces were neglected has parts that carry a little less.
        double slack = result.checks().stream()
                        .anyMatch(check -> check.criterion().title().startsWith("Neglected"))
                ? 0.1
                : 0;
        for (String side : List.of("", "2")) {
            String suffix = side.isEmpty() ? "" : "_" + side;
            List<Values> parts = table(result, "forces" + suffix);
            OptionalDouble onFace = number(result, "N_j_Ed" + suffix);
            if (parts.isEmpty() && onFace.isEmpty()) {
                continue;
            }
            double axial = 0;
            double moment = 0;
            double size = 1;
            for (Values part : parts) {
                double force = number(part, "F").orElseThrow();
                Contracts.require(
                        abs(force) <= number(part, "F_Rd").orElseThrow() * (1 + ROUNDING),
                        "a part exceeds its resistance: " + part.values());
                axial += force;
                moment += force * number(part, "y").orElseThrow() / 1000;
                size += abs(force);
            }
            double allowed = slack + ROUNDING * size;
            Contracts.require(
                    abs(axial - onFace.orElse(load.applyAsDouble("N" + side))) <= allowed
                            && abs(moment - number(result, "M_j_Ed" + suffix).orElse(load.applyAsDouble("M" + side)))
                                    <= allowed,
                    "the parts carry N = " + axial + " and M = " + moment);
            for (Values component : table(result, "components" + suffix)) {
                Contracts.require(
                        number(component, "utilisation").orElse(0) <= 1 + ROUNDING,
                        "a component exceeds its resistance: " + component.values());
            }
        }
    }

    private static List<Values> table(CaseResult result, String name) {
        return result.tables().entrySet().stream()
                .filter(table -> table.getKey().name().equals(name))
                .flatMap(table -> table.getValue().stream())
                .toList();
    }

    private static OptionalDouble number(Values values, String name) {
        return values.values().stream()
                .filter(value -> value.key().name().equals(name))
                .mapToDouble(Value::number)
                .findFirst();
    }
}
