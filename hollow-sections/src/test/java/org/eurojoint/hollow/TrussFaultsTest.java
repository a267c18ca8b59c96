package org.eurojoint.hollow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.hollow.Lattice.tube;
import static org.eurojoint.hollow.Traced.faultKeys;
import static org.eurojoint.hollow.Trusses.BRACE;
import static org.eurojoint.hollow.Trusses.CHORD;
import static org.eurojoint.hollow.Trusses.force;
import static org.eurojoint.hollow.Trusses.grouped;
import static org.eurojoint.hollow.Trusses.joined;
import static org.eurojoint.hollow.Trusses.nodes;
import static org.eurojoint.hollow.Trusses.under;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each impossible truss is reported at its key. */
class TrussFaultsTest {
    private static Truss unsupported() {
        return joined(nodes(1000, 0, 5000, 3000, 9000, 0), "top", CHORD, "AB", "CB", "AC");
    }

    private static Truss triangle() {
        return unsupported().pinned("A").roller("C");
    }

    private static Truss carrying(Truss.Line line) {
        return under(triangle(), Truss.Case.empty().line(line));
    }

    static Stream<Arguments> impossible() {
        return Stream.of(
                arguments("eccentricity", triangle().gap(20).eccentricity(0)),
                arguments("groups.top.section", triangle().group("top", Tube.of("CHS 168", "S355"))),
                arguments("layout", triangle().warren(8000, 1500, 2, 0)),
                arguments("layout", Truss.builder().group("top", tube(CHORD))),
                arguments("layout.panels", grouped(Truss.builder().pratt(8000, 1500, 5, 0))),
                arguments("layout.panels", grouped(Truss.builder().pratt(8000, 1500, 2, 0))),
                arguments("layout.panels", grouped(Truss.builder().warren(8000, 1500, 3, 100))),
                arguments("layout.panels", grouped(Truss.builder().warren(8000, 1500, 1, 0))),
                arguments(
                        "layout",
                        grouped(Truss.builder().warren(8000, 1500, 2, 0))
                                .roller("T0")
                                .roller("T2")),
                arguments("layout", grouped(Truss.builder().pratt(8000, 0.5, 4, 0))),
                arguments(
                        "groups",
                        Truss.builder()
                                .warren(8000, 1500, 2, 0)
                                .group("top", tube(CHORD))
                                .group("braces", tube(BRACE))),
                arguments("supports", unsupported()),
                arguments("supports", unsupported().pinned("A").pinned("B").pinned("C")),
                arguments("supports.Z", triangle().roller("Z")),
                arguments("members[3].from", triangle().member("Z", "A", "top")),
                arguments("members[3].to", triangle().member("A", "Z", "top")),
                arguments("members[3]", triangle().member("B", "A", "top")),
                arguments("members[3]", triangle().node("D", 1000.5, 0).member("A", "D", "top")),
                arguments("members[3].group", triangle().node("D", 0, 0).member("A", "D", "web")),
                arguments("groups.spare", triangle().group("spare", tube(BRACE))),
                arguments("nodes.D", triangle().node("D", 5000, 5000).member("B", "D", "top")),
                arguments("nodes.D", triangle().node("D", 9000, 6000).member("B", "D", "top")),
                arguments("cases.Q.line[0].on", carrying(Truss.Line.vertical("roof", -1))),
                arguments("cases.Q.line[0]", carrying(Truss.Line.vertical("top", 0))),
                arguments(
                        "cases.Q.line[0]",
                        carrying(Truss.Line.vertical("top", -1).between(9000, 12_000))),
                arguments("loads[0].factors", triangle().load(Truss.Combination.named("1"))),
                arguments(
                        "loads[0].service.S",
                        triangle()
                                .loadCase("Q", force("B", 0, -1))
                                .load(Truss.Combination.named("1")
                                        .factor("Q", 1)
                                        .service("S", 1))));
    }

    @ParameterizedTest
    @MethodSource("impossible")
    void namesTheKey(String key, Truss truss) {
        assertThat(faultKeys(truss)).containsOnly(key);
    }

    @Test
    void aFlatWarrenTrussMayHaveAnOddNumberOfPanels() {
        assertThat(faultKeys(grouped(Truss.builder().warren(9000, 1500, 3, 0)))).isEmpty();
    }

    @Test
    void nodesNeedMembers() {
        assertThat(faultKeys(nodes(0, 0).pinned("A").group("top", tube(CHORD)))).contains("members");
    }

    @Test
    void aMemberMayBeOneMillimetreLong() {
        assertThat(faultKeys(joined(nodes(0, 0, 1, 0), "top", CHORD, "AB")
                        .pinned("A")
                        .roller("B")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1001, 8999, 0", "1002, 9000, 1", "1000, 8998, 1"})
    void aLineLoadEndsWithinAMillimetreOfANode(double from, double to, int faults) {
        Truss beam =
                joined(nodes(1000, 0, 9000, 0), "top", CHORD, "AB").pinned("A").roller("B");
        assertThat(faultKeys(under(
                        beam,
                        Truss.Case.empty().line(Truss.Line.vertical("top", -1).between(from, to)))))
                .hasSize(faults);
    }

    @Test
    void aVerticalLoadOnAPostLoadsNothing() {
        Truss frame = joined(joined(nodes(0, 0, 0, 3000, 4000, 0), "top", CHORD, "AC", "BC"), "post", BRACE, "AB");
        under(frame.pinned("A").roller("C"), Truss.Case.empty().line(Truss.Line.vertical("post", -1)));
        assertThat(faultKeys(frame)).containsExactly("cases.Q.line[0]");
    }

    @ParameterizedTest
    @CsvSource({"500, false", "501, true"})
    void theNodesAreLimited(int count, boolean tooMany) {
        // Without supports the large truss is not analysed.
        Truss truss = unsupported();
        for (int i = 3; i < count; i++) {
            truss.node("N" + i, i, 0);
        }
        assertThat(faultKeys(truss).contains("nodes")).isEqualTo(tooMany);
    }
}
