package org.eurojoint.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.eurojoint.CheckOptions;
import org.eurojoint.Eurojoint;
import org.eurojoint.Joint;
import org.eurojoint.bolted.Bolts;
import org.eurojoint.bolted.EndPlateJoint;
import org.eurojoint.bolted.Plate;
import org.eurojoint.hollow.HollowJoint;
import org.eurojoint.hollow.LatticeLoad;
import org.eurojoint.hollow.Tube;
import org.eurojoint.material.Finish;
import org.eurojoint.material.HollowSection;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Detail;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.welded.MomentJoint;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Joints a second on one thread. Each call validates and computes the next of many joints.
 * A joint reads its keys once, so only the benchmarks with a builder include that. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
        value = 1,
        jvmArgs = {"-Xmx512m", "-XX:+UseSerialGC", "-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseTransparentHugePages"})
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 2)
public class JointBenchmark {
    private static final int VARIANTS = 64;
    private static final CheckOptions BRIEF = CheckOptions.defaults().withDetail(Detail.BRIEF);
    private static final Steel S355 = Steel.named("S355");

    private final Eurojoint engine = Eurojoint.load();
    private final Joint[] endPlates =
            IntStream.range(0, VARIANTS).mapToObj(JointBenchmark::threeRows).toArray(Joint[]::new);
    private final Joint[] kJoints =
            IntStream.range(0, VARIANTS).mapToObj(JointBenchmark::gapJoint).toArray(Joint[]::new);
    private int next;

    @Benchmark
    public double endPlate() {
        return resistanceAndStiffness(endPlates[next++ & (VARIANTS - 1)]);
    }

    @Benchmark
    public double endPlateWithItsBuilder() {
        return resistanceAndStiffness(threeRows(next++ & (VARIANTS - 1)));
    }

    @Benchmark
    public double kJoint() {
        return utilisation(kJoints[next++ & (VARIANTS - 1)]);
    }

    @Benchmark
    public double kJointWithItsBuilder() {
        return utilisation(gapJoint(next++ & (VARIANTS - 1)));
    }

    private double resistanceAndStiffness(Joint joint) {
        JointResult result = engine.check(joint, BRIEF);
        return result.get(MomentJoint.M_J_RD).kNm()
                + result.get(MomentJoint.S_J_INI).kNmPerRad();
    }

    private double utilisation(Joint joint) {
        return engine.check(joint, BRIEF).cases().get(0).utilisation().orElseThrow();
    }

    private static Joint threeRows(int variant) {
        return EndPlateJoint.builder()
                .column(variant % 2 == 0 ? "HEB 300" : "HEB 260", "S355")
                .beam("IPE 450", "S355")
                .plate(Plate.of(15 + variant % 8, 220, "S275").above(90).below(25))
                .bolts(Bolts.of("M20", "10.9").gauge(110 + variant / 4.0).rows(-45, 60, 150))
                .welds(9, 6)
                .build();
    }

    private static Joint gapJoint(int variant) {
        HollowSection chord = HollowSection.named(variant % 2 == 0 ? "SHS 200x200x8" : "SHS 180x180x8", Finish.COLD);
        HollowSection brace = HollowSection.named("SHS 120x120x5", Finish.COLD);
        return HollowJoint.builder()
                .chord(Tube.of(chord, S355))
                .brace(Tube.of(brace, S355).angle(40))
                .brace(Tube.of(brace, S355).angle(40))
                .gap(45 + variant / 8.0)
                .load(LatticeLoad.named("ULS")
                        .chord(Force.kN(-500), Force.kN(-960))
                        .brace(1, Force.kN(-300))
                        .brace(2, Force.kN(300)))
                .build();
    }
}
