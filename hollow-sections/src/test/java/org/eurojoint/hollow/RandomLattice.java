package org.eurojoint.hollow;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.eurojoint.material.HollowSection;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Force;
import org.eurojoint.result.Moment;

/** Any joint that can be built, in or out of scope. Its mirror image has the same numbers. */
record RandomLattice(
        HollowSection chord,
        String steel,
        List<HollowSection> tubes,
        List<Double> angles,
        boolean crossed,
        double gap,
        List<Double> forces,
        double left,
        double right,
        double moment) {
    static RandomLattice of(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        HollowSection chord = pick(random, section -> section.b() >= 80);
        int near = 1 + random.nextInt(3);
        boolean crossed = random.nextInt(3) == 0;
        List<HollowSection> tubes = new ArrayList<>();
        List<Double> angles = new ArrayList<>();
        List<Double> forces = new ArrayList<>();
        for (int i = 0; i < near + (crossed ? 1 : 0); i++) {
            double narrowest = random.nextBoolean() ? 0.3 : 0.86;
            tubes.add(pick(
                    random,
                    section -> section.b() <= chord.b()
                            && section.b() >= narrowest * chord.b()
                            && (section.isCircular() || !chord.isCircular())));
            angles.add(near == 3 && i == 1 ? 90 : random.nextDouble(28, 85));
            forces.add(
                    random.nextInt(8) == 0
                            ? 0
                            : random.nextDouble(-0.1, 0.1) * tubes.get(i).area());
        }
        double squash = chord.area() * 0.25;
        return new RandomLattice(
                chord,
                List.of("S235", "S355", "S460", "S690").get(random.nextInt(4)),
                tubes,
                angles,
                crossed,
                random.nextDouble(-1.3, 1) * tubes.get(0).h(),
                forces,
                random.nextDouble(-squash, squash),
                random.nextDouble(-squash, squash),
                random.nextDouble(-5e-5, 5e-5) * chord.elasticModulus());
    }

    private static HollowSection pick(Random random, Predicate<HollowSection> wanted) {
        List<HollowSection> found =
                HollowSection.catalogue().stream().filter(wanted).toList();
        return found.get(random.nextInt(found.size()));
    }

    int near() {
        return tubes.size() - (crossed ? 1 : 0);
    }

    /** Where the brace at this place stands in the mirror image. */
    int image(int place) {
        return place < near() ? near() - 1 - place : place;
    }

    HollowJoint joint(boolean mirrored) {
        HollowJoint joint =
                HollowJoint.builder().chord(Tube.of(chord, Steel.named(steel)).length(12 * chord.h()));
        for (int place = 0; place < tubes.size(); place++) {
            int i = mirrored ? image(place) : place;
            Tube brace = Tube.of(tubes.get(i), Steel.named(steel))
                    .angle(angles.get(i))
                    .length(2000);
            joint.brace(i < near() ? brace : brace.opposite());
        }
        return near() > 1 ? joint.gap(gap) : joint;
    }

    LatticeLoad load(boolean mirrored) {
        LatticeLoad load = Lattice.load(mirrored ? right : left, mirrored ? left : right)
                .chordMoments(Moment.kNm(moment), Moment.kNm(moment));
        for (int place = 0; place < tubes.size(); place++) {
            load.brace(place + 1, Force.kN(forces.get(mirrored ? image(place) : place)));
        }
        return load;
    }

    /** Forces of any sign and size, unlike {@link #load}'s; some braces are idle, and some bend. */
    LatticeLoad otherLoad(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        LatticeLoad load = Lattice.load(left * random.nextDouble(-1, 1), right * random.nextDouble(-1, 1));
        for (int brace = 1; brace <= tubes.size(); brace++) {
            load.brace(brace, Force.kN(random.nextInt(-2, 3) * random.nextDouble(100)));
            if (random.nextInt(3) == 0) {
                load.braceMoments(brace, Moment.kNm(2), Moment.kNm(-1));
            }
        }
        return load;
    }

    HollowJoint withMoments() {
        return joint(false).load(load(false)).load(load(false).braceMoments(1, Moment.kNm(2), Moment.kNm(-1)));
    }
}
