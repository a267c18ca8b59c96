package org.eurojoint.hollow;

import static java.lang.Math.PI;
import static java.lang.Math.hypot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eurojoint.hollow.Lattice.ENGINE;
import static org.eurojoint.hollow.Lattice.load;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.eurojoint.CheckOptions;
import org.eurojoint.Goal;
import org.eurojoint.JointBuilder;
import org.eurojoint.material.Finish;
import org.eurojoint.material.HollowSection;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Detail;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Status;
import org.eurojoint.spi.Edition;
import org.junit.jupiter.api.Test;

/** The search finds what checking every design finds. */
class EnumerationTest {
    private static final CheckOptions BRIEF = CheckOptions.defaults().withDetail(Detail.BRIEF);

    /** Takes each part's section and returns the joint. */
    private interface Design extends Function<List<Tube>, JointBuilder<?>> {}

    private static List<HollowSection> some(
            Random random, int count, boolean circular, double narrowest, double widest) {
        List<HollowSection> all = new ArrayList<>(HollowSection.catalogue().stream()
                .filter(tube -> tube.finish() == Finish.COLD
                        && tube.isCircular() == circular
                        && tube.b() >= narrowest
                        && tube.h() <= widest)
                .toList());
        Collections.shuffle(all, random);
        return all.subList(0, count);
    }

    private static Tube tube(HollowSection section) {
        return Tube.of(section, Steel.named("S355"));
    }

    /** Returns whether any design passes. */
    private static boolean assertSame(
            Design design, List<List<HollowSection>> catalogues, ToDoubleFunction<List<HollowSection>> volume) {
        List<Double> masses = Lists.cartesianProduct(catalogues).stream()
                .filter(sections -> ENGINE.check(
                                        design.apply(sections.stream()
                                                        .map(EnumerationTest::tube)
                                                        .toList())
                                                .build(),
                                        BRIEF)
                                .status()
                        == Status.PASS)
                .map(sections -> 7850e-9 * volume.applyAsDouble(sections))
                .sorted()
                .limit(4)
                .toList();
        JointResult found = ENGINE.optimise(design.apply(catalogues.stream()
                        .map(list -> tube(list.get(0))
                                .oneOf(
                                        "section",
                                        list.stream().map(Object::toString).toArray(String[]::new)))
                        .toList())
                .build());
        assertThat(found.status()).as("%s", found.faults()).isEqualTo(masses.isEmpty() ? Status.FAIL : Status.PASS);
        if (!masses.isEmpty()) {
            assertThat(found.get(Goal.OPTIMUM)).isEqualTo("proven");
            assertThat(Stream.concat(Stream.of(found), found.table(Goal.RUNNERS_UP).stream())
                            .mapToDouble(row -> row.get(Goal.MASS))
                            .toArray())
                    .containsExactly(
                            masses.stream().mapToDouble(Double::doubleValue).toArray(), within(1e-6));
        }
        return !masses.isEmpty();
    }

    private static void requireMostToBeSolvable(boolean solvable) {
        Statistics.collect(solvable);
        Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 40));
    }

    @Property(seed = "1", tries = 50)
    void ofAJoint(@ForAll long seed, @ForAll Edition edition, @ForAll boolean circular) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int braces = 1 + random.nextInt(3);
        double force = random.nextDouble(30, 300);
        double chord = random.nextDouble(-600, 600);
        double noding = random.nextDouble(-30, 30);
        List<List<HollowSection>> catalogues = IntStream.rangeClosed(0, braces)
                .mapToObj(part -> part == 0
                        ? some(random, 6, circular, 130, 260)
                        : some(random, braces == 3 ? 4 : 7, circular, 60, 140))
                .toList();
        Design design = tubes -> {
            HollowJoint joint =
                    HollowJoint.builder().edition(edition).chord(tubes.get(0).length(3000));
            for (int i = 1; i <= braces; i++) {
                joint.brace(tubes.get(i).angle(braces == 3 && i == 2 ? 90 : 35).length(3000));
            }
            joint = braces == 2 ? joint.eccentricity(noding) : braces == 3 ? joint.gap(-40) : joint;
            return joint.load(load(
                            chord,
                            chord - force,
                            Arrays.copyOf(new double[] {-force, braces == 3 ? force / 4 : force, force / 2}, braces)))
                    .load(load(-chord / 2, -chord / 2, force / 2));
        };
        requireMostToBeSolvable(assertSame(
                design,
                catalogues,
                sections -> 3000
                        * sections.stream().mapToDouble(HollowSection::area).sum()));
    }

    /** The loads are light, so that the self-weight decides, and against the uplift helps. */
    @Property(seed = "2", tries = 30)
    void ofATruss(@ForAll long seed, @ForAll Edition edition, @ForAll boolean circular, @ForAll boolean continuous) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double down = random.nextDouble(1, 12);
        double up = random.nextDouble(1, 8);
        List<List<HollowSection>> catalogues = List.of(
                some(random, 5, circular, 80, 180),
                some(random, 5, circular, 70, 160),
                some(random, 6, circular, 40, 90));
        Design design = tubes -> {
            Truss truss = Truss.builder()
                    .edition(edition)
                    .warren(12_000, 1400, 3, 0)
                    .group("top", tubes.get(0))
                    .group("bottom", tubes.get(1).restraintSpacing(4000))
                    .group("braces", tubes.get(2))
                    .loadCase("G", Truss.Case.empty().selfWeight())
                    .loadCase("Q", Truss.Case.empty().line(Truss.Line.vertical("top", -1)))
                    .load(Truss.Combination.named("down").factor("G", 1.35).factor("Q", down))
                    .load(Truss.Combination.named("up").factor("G", 1).factor("Q", -up));
            return continuous ? truss.continuousChords() : truss;
        };
        requireMostToBeSolvable(assertSame(
                design,
                catalogues,
                sections -> 12_000 * sections.get(0).area()
                        + 8000 * sections.get(1).area()
                        + 6 * hypot(2000, 1400) * sections.get(2).area()));
    }

    /** Five groups, two of them in one chord, on a truss whose deflection often decides. */
    @Property(seed = "3", tries = 25)
    void ofATrussWhoseChordChanges(@ForAll long seed, @ForAll Edition edition, @ForAll boolean circular) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double down = random.nextDouble(2, 25);
        double up = random.nextDouble(0, 5);
        double limit = random.nextDouble(250, 1200);
        List<List<HollowSection>> catalogues = List.of(
                some(random, 4, circular, 90, 150),
                some(random, 4, circular, 90, 150),
                some(random, 4, circular, 90, 150),
                some(random, 4, circular, 50, 90),
                some(random, 3, circular, 50, 90));
        Design design = tubes -> {
            Truss truss = Trusses.nodes(0, 1800, 3000, 1800, 6000, 1800, 9000, 1800, 1500, 0, 4500, 0, 7500, 0)
                    .edition(edition)
                    .pinned("A")
                    .roller("D")
                    .deflectionLimit(limit);
            String[] groups = {"top", "top_middle", "bottom", "ties", "struts"};
            String[] members = {"AB CD", "BC", "EF FG", "AE BF CF DG", "BE CG"};
            for (int i = 0; i < groups.length; i++) {
                truss.group(groups[i], tubes.get(i).restraintSpacing(3000));
                for (String member : Splitter.on(' ').split(members[i])) {
                    truss.member(member.substring(0, 1), member.substring(1), groups[i]);
                }
            }
            return truss.loadCase("G", Truss.Case.empty().selfWeight())
                    .loadCase("Q", Trusses.force("B", 0, -10).force("C", Force.kN(0), Force.kN(-7)))
                    .load(Truss.Combination.named("down")
                            .factor("G", 1.35)
                            .factor("Q", down)
                            .service("G", 1)
                            .service("Q", down / 1.5))
                    .load(Truss.Combination.named("up").factor("G", 1).factor("Q", -up));
        };
        double[] lengths = {6000, 3000, 6000, 4 * hypot(1500, 1800), 2 * hypot(1500, 1800)};
        requireMostToBeSolvable(assertSame(
                design,
                catalogues,
                sections -> IntStream.range(0, lengths.length)
                        .mapToDouble(i -> lengths[i] * sections.get(i).area())
                        .sum()));
    }

    @Test
    void aJointWithoutChoicesIsSizedFromItsFamiliesAndComparedWithItself() {
        JointResult result = ENGINE.optimise(HollowJoint.builder()
                .chord(Lattice.tube("CHS 219.1x10"))
                .brace(Lattice.tube("CHS 114.3x5").angle(90))
                .load(load(-200, -200, 100))
                .build());
        double before = 7850e-9 * 1000 * PI * (209.1 * 10 + 109.3 * 5);
        assertThat(result.get(Goal.SAVING))
                .isGreaterThan(30)
                .isCloseTo(100 * (1 - result.get(Goal.MASS) / before), within(1e-9));
    }

    @Test
    void aSearchCutShortIsNoWorseThanItsStart() {
        JointResult result = ENGINE.optimise(HollowJoint.builder()
                .chord(Lattice.tube("CHS 168.3x8"))
                .brace(Lattice.tube("CHS 114.3x5").angle(90))
                .load(load(-200, -200, 100))
                .goal(Goal.leastMass().timeLimit(Duration.ofMillis(1)))
                .build());
        assertThat(result.get(Goal.SAVING)).isGreaterThan(-1e-9);
    }
}
