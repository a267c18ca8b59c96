package org.eurojoint.hollow;

import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eurojoint.hollow.Lattice.check;
import static org.eurojoint.hollow.Lattice.load;
import static org.eurojoint.hollow.Lattice.resistance;
import static org.eurojoint.hollow.Lattice.tube;

import com.google.common.reflect.ClassPath;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.eurojoint.Joint;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Check;
import org.eurojoint.result.Force;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Parameter;
import org.eurojoint.spi.Edition;
import org.eurojoint.testkit.Contracts;
import org.eurojoint.testkit.JointContract;
import org.eurojoint.trace.Formula;
import org.junit.jupiter.api.Test;

class LatticePropertiesTest extends JointContract {
    @Override
    protected Arbitrary<Joint> joints() {
        return Arbitraries.longs()
                .map(seed -> RandomLattice.of(seed).withMoments().build());
    }

    /** Of two overlapping braces the first is on top, so their mirror image is another joint. */
    @Property(seed = "1", tries = 300)
    void mirroringChangesNothing(@ForAll long seed, @ForAll Edition edition) {
        RandomLattice random = RandomLattice.of(seed);
        Assume.that(random.near() != 2 || random.gap() >= 0);
        CaseResult one = check(random.joint(false).edition(edition), random.load(false));
        CaseResult other = check(random.joint(true).edition(edition), random.load(true));
        assertThat(other.status()).isEqualTo(one.status());
        assertThat(1 / other.utilisation().orElseThrow())
                .isCloseTo(1 / one.utilisation().orElseThrow(), within(1e-6));
        for (int i = 0; i < random.tubes().size(); i++) {
            assertThat(resistance(other, random.image(i) + 1)).isCloseTo(resistance(one, i + 1), within(1e-6));
        }
    }

    @Property(seed = "2", tries = 300)
    void moreCompressionInACompressedFaceNeverHelps(
            @ForAll long seed, @ForAll Edition edition, @ForAll @DoubleRange(min = 1, max = 3) double growth) {
        RandomLattice random = RandomLattice.of(seed);
        HollowJoint joint = random.joint(false).edition(edition);
        // Where the moment from eccentricity stresses the face, more compression may offset it.
        Assume.that(Lattice.ENGINE
                .check(joint.build())
                .find(HollowJoint.ECCENTRICITY)
                .map(e -> edition == Edition.EN_2005 && abs(e) < 20)
                .orElse(true));
        Moment sagging = Moment.kNm(-abs(random.moment()));
        double[] found = DoubleStream.of(1, growth)
                .map(factor -> resistance(
                        check(
                                joint,
                                random.load(false)
                                        .chordMoments(sagging, sagging)
                                        .chord(
                                                Force.kN(-factor * abs(random.left())),
                                                Force.kN(-factor * abs(random.right())))),
                        1))
                .toArray();
        assertThat(found[1]).isLessThanOrEqualTo(found[0] * (1 + 1e-12));
    }

    @Property(seed = "3", tries = 60)
    void theLineBetweenFaceAndSideWallMeetsBothEnds(
            @ForAll Edition edition,
            @ForAll boolean crossed,
            @ForAll @IntRange(min = 6, max = 14) int wall,
            @ForAll @IntRange(min = 30, max = 90) int angle,
            @ForAll @IntRange(min = -1400, max = 1400) int chord,
            @ForAll boolean pulls) {
        DoubleUnaryOperator ofChord = width -> {
            Tube brace = tube("RHS 180x" + width + "x8").angle(angle);
            HollowJoint joint = HollowJoint.builder()
                    .edition(edition)
                    .chord(tube("SHS 200x" + wall))
                    .brace(brace);
            double force = pulls ? 50 : -50;
            CaseResult result = crossed
                    ? check(joint.brace(brace.opposite()), load(chord, chord, force, force))
                    : check(joint, load(chord, chord, force));
            return result.table(HollowJoint.MODES).stream()
                    .filter(row -> row.get(HollowJoint.MODE).startsWith("Chord"))
                    .mapToDouble(row -> row.get(HollowJoint.N_RD).kN())
                    .min()
                    .orElseThrow();
        };
        assertThat(ofChord.applyAsDouble(170.00001)).isCloseTo(ofChord.applyAsDouble(170), withinPercentage(0.001));
        assertThat(ofChord.applyAsDouble(199.99999)).isCloseTo(ofChord.applyAsDouble(200), withinPercentage(0.001));
    }

    @Property(seed = "4", tries = 100)
    void gapAndEccentricityUndoEachOther(
            @ForAll @IntRange(min = 30, max = 140) int first,
            @ForAll @IntRange(min = 30, max = 90) int second,
            @ForAll @IntRange(min = -80, max = 80) int gap) {
        Assume.that(first + second < 175);
        Supplier<HollowJoint> joint = () -> HollowJoint.builder()
                .chord(tube("SHS 200x8"))
                .brace(tube("RHS 140x100x5").angle(first))
                .brace(tube("CHS 88.9x4").angle(second));
        double eccentricity = Lattice.ENGINE.check(joint.get().gap(gap).build()).get(HollowJoint.ECCENTRICITY);
        assertThat(Lattice.ENGINE
                        .check(joint.get().eccentricity(eccentricity).build())
                        .get(HollowJoint.GAP))
                .isCloseTo(gap, within(1e-6));
    }

    /** The cases share results, so a result that is kept under too coarse a key would pass from one to the next. */
    @Property(seed = "5", tries = 300)
    void aCaseIsTheSameAloneAndAfterOthers(@ForAll long seed, @ForAll Edition edition) {
        RandomLattice random = RandomLattice.of(seed);
        HollowJoint all = random.joint(false).edition(edition);
        List<List<Check>> alone = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            all.load(random.otherLoad(seed + i));
            alone.add(check(random.joint(false).edition(edition), random.otherLoad(seed + i))
                    .checks());
        }
        assertThat(Lattice.ENGINE.check(all.build()).cases())
                .map(CaseResult::checks)
                .isEqualTo(alone);
    }

    @Test
    void everyFormulaInTheCodeGivesItsRecordedValue() throws IOException, IllegalAccessException {
        Set<Formula> unseen = new HashSet<>();
        for (ClassPath.ClassInfo info :
                ClassPath.from(getClass().getClassLoader()).getTopLevelClassesRecursive("org.eurojoint.hollow")) {
            for (Field field : info.load().getDeclaredFields()) {
                if (field.getType() == Formula.class && Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    unseen.add((Formula) field.get(null));
                }
            }
        }
        assertThat(unseen).hasSizeGreaterThan(80);
        for (int seed = 0; seed < 300; seed++) {
            Joint joint = RandomLattice.of(seed)
                    .withMoments()
                    .factor(Parameter.GAMMA_M0, 1.05)
                    .factor(Parameter.GAMMA_M1, 1.1)
                    .factor(Parameter.GAMMA_M5, 1.15)
                    .build();
            for (Edition edition : Edition.values()) {
                Contracts.assertSound(engine(), joint, options().withEdition(edition))
                        .trace()
                        .forEach(step -> unseen.remove(step.formula()));
            }
        }
        Stream.of(
                        Lattice.kay("SHS 200x8", "SHS 100x6", "SHS 100x6", -70)
                                .brace(tube("SHS 100x6").angle(45).opposite().weld(4))
                                .load(load(0, 0, 50, -50, 10)),
                        HollowJoint.builder()
                                .chord(tube("CHS 200x8"))
                                .brace(tube("CHS 100x5").angle(45).weld(4))
                                .load(load(0, 0, 50)),
                        HollowJoint.builder()
                                .chord(tube("SHS 200x8"))
                                .eccentricity(-120)
                                .brace(tube("SHS 100x5").angle(45).weld(4))
                                .brace(tube("SHS 100x5").angle(45))
                                .load(load(0, 0, 50, -50)),
                        Trusses.under(
                                Trusses.grouped(Truss.builder().warren(16_000, 1500, 4, 0)),
                                Trusses.force("T2", 0, -100)))
                .forEach(joint -> Traced.sound(joint).trace().forEach(step -> unseen.remove(step.formula())));
        unseen.removeIf(formula -> formula.symbol().equals("g"));
        assertThat(unseen).as("formulas that no joint here reaches").isEmpty();
    }
}
