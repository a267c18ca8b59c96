package org.eurojoint.result;

import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;
import org.eurojoint.Joint;
import org.eurojoint.trace.Step;

/** Everything found for one joint. An invalid joint has faults and nothing else. */
public interface JointResult extends Result {
    String type();

    String edition();

    String annex();

    List<Fault> faults();

    List<CaseResult> cases();

    /** The nationally determined parameters of the design basis. */
    List<ParameterValue> parameters();

    /** The modules that took part: the engine, the joint type, its components, the rules and the annex. */
    List<ModuleVersion> modules();

    /** The joint's {@link #steps}, then those of each load case. */
    default List<Step> trace() {
        return Stream.concat(steps().stream(), cases().stream().flatMap(result -> result.steps().stream()))
                .toList();
    }

    /** The joint that was checked; empty if it is invalid. */
    Optional<Joint> input();

    /** Draws the joint and its results. Some figures need more than {@link Detail#BRIEF}. */
    List<Figure> figures();

    /** The most utilised load case; empty if there are none. */
    default Optional<CaseResult> governingCase() {
        return cases().stream()
                .max(Comparator.comparingDouble(result -> result.utilisation().orElse(-1)));
    }

    /** Each default that could favour a pass, of the joint and of its load cases. */
    default List<Assumption> assumptions() {
        return List.of();
    }

    /**
     * The assumptions under whose adverse value the joint would not pass. They are tried one at a time, on the governing
     * load cases, when this is first asked for. Empty if the joint does not pass as it is, and with {@link Detail#BRIEF}
     * unless the check was strict.
     */
    default List<Reliance> reliesOn() {
        return List.of();
    }

    /** The joint with its choices made, where a search found one that passes. */
    default Optional<Joint> design() {
        return Optional.empty();
    }

    @Override
    default <T> T get(ResultKey<T> key) {
        if (!faults().isEmpty()) {
            throw new NoSuchElementException("no result " + key + ", since the joint is invalid: " + faults());
        }
        return Result.super.get(key);
    }
}
