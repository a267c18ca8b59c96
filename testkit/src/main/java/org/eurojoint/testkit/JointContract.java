package org.eurojoint.testkit;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.eurojoint.CheckOptions;
import org.eurojoint.Eurojoint;
import org.eurojoint.Joint;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Check;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Outcome;
import org.eurojoint.spi.Edition;

/** The contract of a joint type. Extend it in a test and name some joints; the contribution must be declared as a service. */
public abstract class JointContract {
    private static final Eurojoint INSTALLED = Eurojoint.load();

    /**
     * Valid joints, with loads where the type takes them. The contract makes further loads from each joint's first, by
     * varying the forces that it gives as numbers.
     */
    protected abstract Arbitrary<Joint> joints();

    protected Eurojoint engine() {
        return INSTALLED;
    }

    protected CheckOptions options() {
        return CheckOptions.defaults();
    }

    /**
     * Declares the steps that the type's rules make: whether the utilisation may jump between these two cases, whose loads
     * are all but equal. By default it may only where a force ceases to be negligible, or where a case is beyond what the type covers.
     */
    protected boolean stepsBetween(CaseResult one, CaseResult other) {
        return isBeyondTheType(one) || isBeyondTheType(other) || !neglected(one).equals(neglected(other));
    }

    /**
     * Throws an {@link AssertionError} unless the part forces of a case that passes balance its load, each within its
     * resistance. By default it reads them from a table {@code forces}, if there is one, and sets them against N and M.
     *
     * @param load gives a force by its key, in the joint file's units
     */
    protected void checkBalance(ToDoubleFunction<String> load, CaseResult result) {
        PartForces.assertBalance(load, result);
    }

    @Provide
    public final Arbitrary<Joint> samples() {
        return joints();
    }

    @Property(seed = "1", tries = 40)
    public final void isSoundInEveryEdition(@ForAll("samples") Joint joint) {
        for (Edition edition : Edition.values()) {
            Contracts.assertSound(engine(), joint, options().withEdition(edition));
        }
    }

    @Example
    public final void givesTheSameOnManyThreads(@ForAll("samples") Joint joint) {
        List<Check> alone = allChecks(joint);
        Contracts.require(
                IntStream.range(0, 200)
                        .parallel()
                        .allMatch(i -> allChecks(joint).equals(alone)),
                "threads disturb each other");
    }

    @Property(seed = "2", tries = 40, shrinking = ShrinkingMode.OFF)
    public final void utilisationIsContinuousInEachForce(@ForAll("samples") Joint joint, @ForAll long seed) {
        verdicts(joint, seed).assertContinuous(this::stepsBetween);
    }

    @Property(seed = "3", tries = 40, shrinking = ShrinkingMode.OFF)
    public final void aPassSurvivesScalingDown(@ForAll("samples") Joint joint, @ForAll long seed) {
        verdicts(joint, seed).assertPassesWhenScaledDown();
    }

    @Property(seed = "4", tries = 40, shrinking = ShrinkingMode.OFF)
    public final void noVerdictHangsOnAnExactZero(@ForAll("samples") Joint joint, @ForAll long seed) {
        verdicts(joint, seed).assertIndifferentToTraces();
    }

    @Property(seed = "5", tries = 40, shrinking = ShrinkingMode.OFF)
    public final void thePartsOfAPassBalanceItsLoad(@ForAll("samples") Joint joint, @ForAll long seed) {
        verdicts(joint, seed).assertBalanced(this::checkBalance);
    }

    private VerdictProperties verdicts(Joint joint, long seed) {
        return new VerdictProperties(new LoadSpace(engine(), joint, options()), new Random(seed));
    }

    private static boolean isBeyondTheType(CaseResult result) {
        return result.checks().stream()
                .anyMatch(check -> check.outcome() == Outcome.NOT_MADE || check.outcome() == Outcome.OUTSIDE_SCOPE);
    }

    private static List<String> neglected(CaseResult result) {
        return result.notes().stream()
                .filter(note -> note.startsWith("Neglected"))
                .toList();
    }

    private List<Check> allChecks(Joint joint) {
        JointResult result = engine().check(joint, options());
        return Stream.concat(result.checks().stream(), result.cases().stream().flatMap(one -> one.checks().stream()))
                .toList();
    }
}
