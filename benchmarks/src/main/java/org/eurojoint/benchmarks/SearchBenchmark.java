package org.eurojoint.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eurojoint.CheckOptions;
import org.eurojoint.Eurojoint;
import org.eurojoint.Goal;
import org.eurojoint.Joint;
import org.eurojoint.hollow.HollowJoint;
import org.eurojoint.hollow.LatticeLoad;
import org.eurojoint.hollow.Truss;
import org.eurojoint.hollow.Tube;
import org.eurojoint.material.Finish;
import org.eurojoint.material.HollowSection;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Detail;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.eurojoint.spi.Edition;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The joint and the truss of examples/optimise. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx512m", "-XX:+UseSerialGC"})
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 4, time = 2)
public class SearchBenchmark {
    private static final String[] GRADES = {"S235", "S275", "S355"};
    private static final CheckOptions BRIEF = CheckOptions.defaults().withDetail(Detail.BRIEF);

    private final Eurojoint engine = Eurojoint.load();
    private final Random random = new Random(1);
    private final List<HollowSection> tubes = HollowSection.catalogue().stream()
            .filter(tube -> tube.isCircular() && tube.finish() == Finish.COLD)
            .toList();

    @Benchmark
    public JointResult thesisSearch() {
        return proven(
                thesis(() -> Tube.anyOf("CHS", Finish.COLD, Steel.named("S235")).oneOf("steel", GRADES)));
    }

    /** Plain enumeration takes this for each of the 318³ designs. */
    @Benchmark
    @OutputTimeUnit(TimeUnit.MICROSECONDS)
    public JointResult oneThesisDesign() {
        return engine.check(
                thesis(() -> Tube.of(tubes.get(random.nextInt(tubes.size())), Steel.named(GRADES[random.nextInt(3)]))),
                BRIEF);
    }

    @Benchmark
    public JointResult roofTrussSearch() {
        Supplier<Tube> any = () -> Tube.anyOf("SHS", Finish.COLD, Steel.named("S355"));
        Truss truss = Truss.builder()
                .warren(30_000, 1800, 10, 750)
                .group("top", any.get())
                .group("bottom", any.get().restraintSpacing(6000))
                .group("ties", any.get())
                .group("struts", any.get())
                .loadCase("G", onPurlins(Truss.Line.vertical("top", -3)).selfWeight())
                .loadCase("left", onPurlins(Truss.Line.vertical("top", -5).between(0, 15_000)))
                .loadCase("right", onPurlins(Truss.Line.vertical("top", -5).between(15_000, 30_000)))
                .loadCase("up", onPurlins(Truss.Line.normal("top", 4)))
                .loadCase("down", onPurlins(Truss.Line.normal("top", -1)))
                .loadCase("hoist", Truss.Case.empty().force("B4", Force.kN(0), Force.kN(-10)));
        double[][] combinations = {
            {1.35, 1.5, 1.5, 0, 0, 0},
            {1.35, 1.5, 0.75, 0, 0, 0},
            {1.35, 0.75, 1.5, 0, 0, 0},
            {1.35, 1.5, 1.5, 0, 0.9, 0},
            {1.35, 1.5, 1.5, 0, 0, 1.05},
            {1.35, 0.75, 0.75, 0, 1.5, 0},
            {1.35, 0, 0, 0, 0, 1.5},
            {1.35, 0.75, 0.75, 0, 0, 1.5},
            {1, 0, 0, 1.5, 0, 0},
            {1, 0, 0, 1.5, 0, 1.05}
        };
        for (double[] on : combinations) {
            truss.load(Truss.Combination.named("ULS")
                    .factor("G", on[0])
                    .factor("left", on[1])
                    .factor("right", on[2])
                    .factor("up", on[3])
                    .factor("down", on[4])
                    .factor("hoist", on[5]));
        }
        return proven(truss.build());
    }

    private static Truss.Case onPurlins(Truss.Line load) {
        return Truss.Case.empty().line(load.atNodes());
    }

    private JointResult proven(Joint joint) {
        JointResult result = engine.optimise(joint);
        if (!result.get(Goal.OPTIMUM).equals("proven")) {
            throw new IllegalStateException("the search did not finish: " + result.notes());
        }
        return result;
    }

    private static Joint thesis(Supplier<Tube> tube) {
        Moment moment = Moment.kNm(22.3441);
        return HollowJoint.builder()
                .edition(Edition.DRAFT_2021)
                .eccentricity(0)
                .chord(tube.get().bucklingLength(3750).bucklingLengthOut(3750).momentFactor(0.95))
                .brace(tube.get().angle(53.13).bucklingLength(3125).bucklingLengthOut(3125))
                .brace(tube.get().angle(53.13).bucklingLength(3125).bucklingLengthOut(3125))
                .load(LatticeLoad.named("1")
                        .chord(Force.kN(-1070.4), Force.kN(-1089.72))
                        .chordMoments(moment, moment)
                        .brace(1, Force.kN(-195.9))
                        .brace(2, Force.kN(234.54)))
                .goal(Goal.leastCost().price("S235", 1).price("S275", 1.25).price("S355", 1.5))
                .build();
    }
}
