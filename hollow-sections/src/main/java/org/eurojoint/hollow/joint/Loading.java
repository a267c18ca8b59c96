package org.eurojoint.hollow.joint;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.eurojoint.hollow.input.HollowLoad;
import org.eurojoint.hollow.member.Forces;

/** One load case. The chord's moments are positive where they stretch the near face.
 *
 * @param bearing a load or a reaction on the chord, normal to it; positive away from the near braces
 */
public record Loading(Forces left, Forces right, List<Forces> braces, double bearing) {
    static Loading of(HollowLoad load) {
        double n = load.n0().orElse(0);
        double m = load.m0().orElse(0);
        return new Loading(
                new Forces(load.n0Left().orElse(n), load.m0Left().orElse(m), 0),
                new Forces(load.n0Right().orElse(n), load.m0Right().orElse(m), 0),
                List.of(
                        forces(load.n1(), load.mip1(), load.mop1()),
                        forces(load.n2(), load.mip2(), load.mop2()),
                        forces(load.n3(), load.mip3(), load.mop3()),
                        forces(load.n4(), load.mip4(), load.mop4())),
                0);
    }

    private static Forces forces(OptionalDouble n, OptionalDouble mip, OptionalDouble mop) {
        return n.isEmpty() && mip.isEmpty() && mop.isEmpty()
                ? Forces.NONE
                : new Forces(n.orElse(0), mip.orElse(0), mop.orElse(0));
    }

    static Loading none(int braces) {
        return new Loading(Forces.NONE, Forces.NONE, Collections.nCopies(braces, Forces.NONE), 0);
    }

    Forces in(Brace brace) {
        return braces.get(brace.index());
    }

    double force(Brace brace) {
        return in(brace).n();
    }

    /** The component normal to the chord; positive where it pulls. */
    double across(Brace brace) {
        return brace.across(force(brace));
    }

    double along(Brace brace) {
        return brace.along(force(brace));
    }

    /** The resultant of some braces along the chord, to the right. */
    double along(List<Brace> some) {
        double sum = 0;
        for (int i = 0; i < some.size(); i++) {
            sum += along(some.get(i));
        }
        return sum;
    }

    Loading withChordMoments(double onLeft, double onRight) {
        return new Loading(left.withInPlane(onLeft), right.withInPlane(onRight), braces, bearing);
    }
}
