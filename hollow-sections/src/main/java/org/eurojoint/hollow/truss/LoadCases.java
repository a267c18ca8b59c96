package org.eurojoint.hollow.truss;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.eurojoint.hollow.input.TrussInput;

/** A truss's load cases, analysed. */
record LoadCases(Frame frame, TrussInput input, Map<String, Effects> imposed) {
    static LoadCases solve(Frame frame, TrussInput input, Stiffness stiffness) {
        Map<String, Effects> cases = new HashMap<>();
        input.cases().forEach((name, given) -> cases.put(name, stiffness.solve(Loads.of(given, frame))));
        return new LoadCases(frame, input, cases);
    }

    /** {@code weight} is the effect of the truss's own weight. */
    Effects ultimate(TrussInput.Combination load, Effects weight) {
        return combine(load.factors(), factor -> factor, weight);
    }

    Effects inService(TrussInput.Combination load, Effects weight) {
        return load.service()
                .map(factors -> combine(factors, factor -> factor, weight))
                .orElseGet(() -> combine(load.factors(), factor -> max(-1, min(1, factor)), weight));
    }

    private Effects combine(Map<String, Double> factors, DoubleUnaryOperator adjusted, Effects weight) {
        Effects sum = new Effects(frame);
        factors.forEach((name, given) -> {
            double factor = adjusted.applyAsDouble(given);
            sum.add(factor, Objects.requireNonNull(imposed.get(name)));
            if (Objects.requireNonNull(input.cases().get(name)).selfWeight()) {
                sum.add(factor, weight);
            }
        });
        return sum;
    }
}
