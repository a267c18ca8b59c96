package org.eurojoint.testkit;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.eurojoint.material.BoltClass;
import org.eurojoint.material.BoltSize;
import org.eurojoint.material.ISection;
import org.eurojoint.material.Steel;

/** Valid input, for jqwik properties. */
public final class Generators {
    private Generators() {}

    /** Catalogue sections, and now and then a welded one. */
    public static Arbitrary<ISection> sections() {
        Arbitrary<ISection> welded = Combinators.combine(
                        between(200, 1200), between(150, 450), between(6, 20), between(10, 40), between(3, 8))
                .as((h, b, tw, tf, a) -> ISection.welded(h, b, tw, tf, a));
        Arbitrary<ISection> rolled = Arbitraries.of(ISection.catalogue());
        return Arbitraries.oneOf(List.of(rolled, rolled, rolled, welded));
    }

    /** The grades that both editions cover. */
    public static Arbitrary<Steel> steels() {
        return Arbitraries.of("S235", "S275", "S355", "S420", "S450", "S460").map(Steel::named);
    }

    public static Arbitrary<BoltSize> boltSizes() {
        return Arbitraries.of(BoltSize.catalogue());
    }

    public static Arbitrary<BoltClass> boltClasses() {
        return Arbitraries.of(BoltClass.class);
    }

    public static Arbitrary<SampleJoint> momentJoints() {
        return Arbitraries.longs().map(SampleJoint::of);
    }

    private static Arbitrary<Double> between(int least, int greatest) {
        return Arbitraries.integers().between(least, greatest).map(Integer::doubleValue);
    }

    /** Whatever {@code maker} makes of a seeded source of chance. */
    public static <T> Arbitrary<T> seeded(Function<Random, T> maker) {
        return Arbitraries.longs().map(seed -> maker.apply(new Random(new Random(seed).nextLong())));
    }
}
