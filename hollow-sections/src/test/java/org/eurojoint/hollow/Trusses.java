package org.eurojoint.hollow;

import static org.eurojoint.hollow.Lattice.tube;
import static org.eurojoint.hollow.Traced.row;
import static org.eurojoint.hollow.Traced.sound;

import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Force;

/** Short ways to describe a truss. Forces are in kN. */
final class Trusses {
    static final String CHORD = "CHS 168x8";
    static final String BRACE = "CHS 80x4";

    private Trusses() {}

    static Truss grouped(Truss truss) {
        return truss.group("top", tube(CHORD)).group("bottom", tube(CHORD)).group("braces", tube(BRACE));
    }

    /** Each member is two nodes of one letter, such as {@code "AB"}. */
    static Truss joined(Truss truss, String group, String section, String... members) {
        for (String member : members) {
            truss.member(member.substring(0, 1), member.substring(1), group);
        }
        return truss.group(group, tube(section));
    }

    /** Names the nodes A, B, C and so on. */
    static Truss nodes(double... coordinates) {
        Truss truss = Truss.builder();
        for (int i = 0; i < coordinates.length; i += 2) {
            truss.node(Character.toString('A' + i / 2), coordinates[i], coordinates[i + 1]);
        }
        return truss;
    }

    static Truss.Case force(String node, double x, double y) {
        return Truss.Case.empty().force(node, Force.kN(x), Force.kN(y));
    }

    static Truss under(Truss truss, Truss.Case loads) {
        return truss.loadCase("Q", loads).load(Truss.Combination.named("1").factor("Q", 1));
    }

    static CaseResult solved(Truss truss, Truss.Case loads) {
        return sound(under(truss, loads)).cases().get(0);
    }

    static double axial(CaseResult result, String member) {
        return row(result, Truss.MEMBERS, member).get(Truss.N).kN();
    }

    static double moment(CaseResult result, String member) {
        return row(result, Truss.MEMBERS, member).get(Truss.M).kNm();
    }
}
