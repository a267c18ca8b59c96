package org.eurojoint.composite;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.eurojoint.Joint;
import org.eurojoint.material.BeamSection;
import org.eurojoint.material.Concrete;
import org.eurojoint.material.ISection;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Parameter;
import org.eurojoint.testkit.JointContract;

class BendingPropertiesTest extends JointContract {
    private static final int SLICES = 40_000;

    private record Sample(
            BeamSection shape, double fy, double depth, double ribs, double width, Concrete concrete, int studs) {
        static Sample of(long seed) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            BeamSection shape = random.nextBoolean()
                    ? BeamSection.of(ISection.catalogue()
                            .get(random.nextInt(ISection.catalogue().size())))
                    : Beams.welded(
                            random.nextDouble(250, 900),
                            random.nextDouble(6, 14),
                            random.nextDouble(120, 250),
                            random.nextDouble(8, 20),
                            random.nextDouble(150, 350),
                            random.nextDouble(10, 35));
            return new Sample(
                    shape,
                    random.nextDouble(235, 355),
                    random.nextDouble(110, 200),
                    random.nextBoolean() ? 55 : 0,
                    random.nextDouble(500, 3000),
                    List.copyOf(EnumSet.range(Concrete.C20_25, Concrete.C60_75)).get(random.nextInt(9)),
                    3 + random.nextInt(60));
        }

        Slab slab() {
            Slab slab = Slab.of(depth, concrete).effectiveWidth(width);
            return ribs > 0 ? slab.deckAcross(ribs, 120, 1, true) : slab;
        }

        CompositeBeam beam() {
            return CompositeBeam.builder()
                    .method(Method.STRESS_BLOCK)
                    .beam(shape, Steel.of(fy, 500))
                    .span(12_000)
                    .slab(slab())
                    .studs(Studs.of(studs, 19, 100));
        }

        double widthAt(double y) {
            double intoWeb = min(y - shape.top().t(), shape.h() - shape.bottom().t() - y);
            if (intoWeb < 0) {
                return y < shape.top().t() ? shape.top().b() : shape.bottom().b();
            }
            double r = shape.isRolled() ? shape.root() : 0;
            return shape.tw() + (intoWeb < r ? 2 * (r - sqrt(r * r - pow(r - intoWeb, 2))) : 0);
        }

        /** Of a function of the depth, over the steel's area. */
        double sum(DoubleUnaryOperator stress) {
            double step = shape.h() / SLICES;
            return IntStream.range(0, SLICES)
                    .mapToDouble(i -> (i + 0.5) * step)
                    .map(y -> stress.applyAsDouble(y) * widthAt(y) * step)
                    .sum();
        }
    }

    @Override
    protected Arbitrary<Joint> joints() {
        return Arbitraries.longs().map(seed -> {
            Sample sample = Sample.of(seed);
            int kind = Math.floorMod(seed, 4);
            CompositeBeam beam = sample.beam()
                    .method(List.of(Method.values()).get(kind))
                    .factor(Parameter.GAMMA_M0, 1.05)
                    .factor(Parameter.GAMMA_V_C, 1.4)
                    .load(CompositeBeam.Load.named("1")
                            .moment(Moment.kNm(300))
                            .shear(Force.kN(400))
                            .service(8, 3, 10));
            if (kind % 2 == 0) {
                beam.beam(sample.shape(), Steel.named("S460"))
                        .span(9000)
                        .spacing(2500)
                        .slab(Slab.of(130, sample.concrete())
                                .deckAlong(50, 100)
                                .creep(2)
                                .overhang(400))
                        .unpropped(Moment.kNm(60), Force.kN(30), Moment.kNm(40))
                        .unrestrainedLength(3000);
            }
            return beam.build();
        });
    }

    @Property(seed = "1", tries = 80)
    void forcesBalanceAndTheMomentIsASumOverThinSlices(@ForAll long seed) {
        Sample sample = Sample.of(seed);
        JointResult result = Beams.check(sample.beam());
        double inSlab = result.get(CompositeBeam.X_SLAB);
        double inSteel = result.get(CompositeBeam.X_STEEL);
        double concrete = 0.85 * sample.concrete().fck() / 1.5 * sample.width() * inSlab;
        DoubleUnaryOperator stress = y -> y < inSteel ? -sample.fy() : sample.fy();
        assertThat(inSlab).isLessThanOrEqualTo(sample.depth() - sample.ribs() + 1e-9);
        assertThat(concrete / 1e3).isCloseTo(result.get(CompositeBeam.N_C).kN(), withinPercentage(1e-6));
        assertThat(sample.sum(stress)).isCloseTo(concrete, within(2e-3 * sample.sum(y -> sample.fy())));
        assertThat((concrete * (sample.depth() - inSlab / 2) + sample.sum(y -> y * stress.applyAsDouble(y))) / 1e6)
                .isCloseTo(result.get(CompositeBeam.M_RD).kNm(), withinPercentage(0.2));
    }

    @Property(seed = "2", tries = 80)
    void theCurveRisesFromSteelToFullConnectionAboveTheStraightLine(@ForAll long seed) {
        JointResult result = Beams.check(Sample.of(seed).beam());
        double steel = result.get(CompositeBeam.M_PL_A_RD).kNm();
        double full = result.get(CompositeBeam.M_PL_RD).kNm();
        List<Double> moments = result.table(CompositeBeam.CURVE).stream()
                .map(row ->
                        row.get(CompositeBeam.resistanceBy(Method.STRESS_BLOCK)).kNm())
                .toList();
        assertThat(moments).isSorted();
        assertThat(moments.get(0)).isCloseTo(steel, withinPercentage(1e-9));
        assertThat(moments.get(20)).isCloseTo(full, withinPercentage(1e-9));
        for (int i = 0; i <= 20; i++) {
            assertThat(moments.get(i)).isGreaterThanOrEqualTo((steel + (full - steel) * i / 20) * (1 - 1e-12));
        }
    }

    /** The stress blocks are the most that any stresses within the strengths can give for one force in the slab. */
    @Property(seed = "3", tries = 80)
    void strainCompatibilityNeverBeatsTheStressBlocks(@ForAll long seed) {
        JointResult result = Beams.check(Sample.of(seed).beam());
        assertThat(result.get(CompositeBeam.resistanceBy(Method.NON_LINEAR)).kNm())
                .isPositive()
                .isLessThanOrEqualTo(result.get(CompositeBeam.M_RD).kNm() * (1 + 1e-6));
    }

    @Property(seed = "4", tries = 60)
    void theElasticLimitIsASumOverThinSlices(@ForAll long seed) {
        Sample sample = Sample.of(seed);
        double n = 2 * 210_000 / sample.concrete().ecm();
        double area = sample.sum(y -> 1);
        double first = sample.sum(y -> y + sample.depth());
        double axis = sample.depth();
        for (int i = 0; i < 200; i++) {
            double x = min(axis, sample.depth() - sample.ribs());
            axis = (first + sample.width() / n * x * x / 2) / (area + sample.width() / n * x);
        }
        double z = axis;
        double x = min(z, sample.depth() - sample.ribs());
        double inertia =
                sample.sum(y -> pow(y + sample.depth() - z, 2)) + sample.width() / n * (pow(z, 3) - pow(z - x, 3)) / 3;
        double curvature = min(
                sample.fy() / max(sample.depth() + sample.shape().h() - z, z - sample.depth()),
                sample.concrete().fck() / 1.5 * n / z);
        JointResult result = Beams.check(sample.beam());
        assertThat(result.get(CompositeBeam.M_EL_RD).kNm()).isCloseTo(curvature * inertia / 1e6, withinPercentage(0.3));
        assertThat(result.get(CompositeBeam.N_C_EL).kN())
                .isCloseTo(curvature * (first - area * z) / 1e3, withinPercentage(0.3));
    }

    @Property(seed = "5", tries = 60)
    void theLeastStudsAreEnoughAndOneFewerIsNot(
            @ForAll long seed, @ForAll @DoubleRange(min = 0.6, max = 0.99) double share) {
        Sample sample = Sample.of(seed);
        Moment moment = Moment.kNm(
                share * Beams.check(sample.beam()).get(CompositeBeam.M_PL_RD).kNm());
        int least = Beams.check(sample.beam()
                        .load(CompositeBeam.Load.named("1").moment(moment).shear(Force.kN(0))))
                .cases()
                .get(0)
                .get(CompositeBeam.LEAST_STUDS)
                .intValue();
        for (int count = max(1, least - 1); count <= least; count++) {
            JointResult result = Beams.check(sample.beam().studs(Studs.of(count, 19, 100)));
            assertThat(result.get(CompositeBeam.M_RD).kNm() >= moment.kNm()
                            && result.get(CompositeBeam.ETA) >= result.get(CompositeBeam.ETA_MIN))
                    .isEqualTo(count == least);
        }
    }
}
