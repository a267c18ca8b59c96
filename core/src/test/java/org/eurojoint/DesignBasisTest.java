package org.eurojoint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eurojoint.material.Steel;
import org.eurojoint.material.Strength;
import org.eurojoint.result.Detail;
import org.eurojoint.result.Fault;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Parameter;
import org.eurojoint.result.Source;
import org.eurojoint.result.Status;
import org.eurojoint.spi.Bindings;
import org.eurojoint.spi.Edition;
import org.eurojoint.spi.NationalAnnex;
import org.eurojoint.spi.SteelStrengths;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignBasisTest {
    private static final CheckOptions TRACED = CheckOptions.defaults().withDetail(Detail.TRACED);
    private static final Eurojoint ENGINE = Toy.engine().with(CautiousAnnex::new);

    record CautiousAnnex(double gammaM0) implements NationalAnnex, SteelStrengths {
        CautiousAnnex() {
            this(1.25);
        }

        @Override
        public String id() {
            return "XX";
        }

        @Override
        public String title() {
            return "Cautious";
        }

        @Override
        public String date() {
            return "2020";
        }

        @Override
        public void bind(Edition edition, Bindings bindings) {
            bindings.set(Parameter.GAMMA_M0, gammaM0, Source.secondHand("NA.2"));
            bindings.rule(SteelStrengths.class, this, "10 less", Source.secondHand("NA.3"));
        }

        @Override
        public Strength of(int grade, double thickness) {
            return new Strength(grade - 10, 400, grade);
        }

        @Override
        public double maxThickness(int grade) {
            return 100;
        }

        @Override
        public Clause clause(int grade) {
            return Toy.CLAUSE;
        }
    }

    private static List<Optional<String>> originsOfGammaM0(JointResult result) {
        return result.trace().stream()
                .flatMap(step -> step.inputs().stream())
                .filter(input -> input.symbol().equals("γ_M0"))
                .map(Step.Input::origin)
                .toList();
    }

    @Test
    void theProjectOverridesTheAnnexWhichOverridesTheRecommendation() {
        Toy.Builder joint = new Toy.Builder(500);
        JointResult recommended = ENGINE.check(joint.build(), TRACED);
        JointResult national = ENGINE.check(joint.annex("xx").build(), TRACED);
        JointResult project = ENGINE.check(joint.factor(Parameter.GAMMA_M0, 2).build(), TRACED);

        assertThat(List.of(recommended, national, project))
                .flatExtracting(Toy::rowForces)
                .containsExactly(100.0, 80.0, 50.0);
        assertThat(originsOfGammaM0(recommended)).containsExactly(Optional.of("recommended"));
        assertThat(originsOfGammaM0(national)).containsExactly(Optional.of("annex"));
        assertThat(originsOfGammaM0(project)).containsExactly(Optional.of("project"));
        assertThat(national.get(Toy.FY)).isEqualTo(225);
        assertThat(national.annex()).isEqualTo("XX");
    }

    @Test
    void twoBasesRunAtOnceWithoutTouchingEachOther() {
        Eurojoint fresh = Toy.engine().with(CautiousAnnex::new);
        Joint joint = new Toy.Builder(500).build();
        List<Double> forces = IntStream.range(0, 2000)
                .parallel()
                .mapToObj(i -> fresh.check(joint, CheckOptions.defaults().withAnnex(i % 2 == 0 ? "XX" : "recommended")))
                .map(result -> Toy.rowForces(result).get(0))
                .toList();
        assertThat(forces)
                .isEqualTo(IntStream.range(0, 2000)
                        .mapToObj(i -> i % 2 == 0 ? 80.0 : 100.0)
                        .toList());
    }

    @Test
    void anAnnexKeepsToItsParametersRanges() {
        Eurojoint engine = Toy.engine().with(() -> new CautiousAnnex(0.125));
        assertThat(engine.check(new Toy.Builder(500).annex("XX").build()).faults())
                .singleElement()
                .asString()
                .contains("gamma_M0 must be from 0.5");
    }

    @Test
    void anUnknownBasisIsNeverReplacedByAnother() {
        Joint joint = new Toy.Builder(500)
                .annex("XY")
                .key("edition", "1992")
                .with("factors", new Toy.Nested().key("gamma_M9", 1))
                .build();
        assertThat(ENGINE.check(joint).faults())
                .extracting(Fault::key)
                .containsExactlyInAnyOrder("annex", "edition", "factors.gamma_M9");
    }

    /** EN 1993-1-1 Table 3.1. */
    @ParameterizedTest
    @CsvSource({
        "S235,235,360,215,360",
        "s275 JR,275,430,255,410",
        "S355J2,355,490,335,470",
        "S355J2H,355,490,335,470",
        "S420,420,520,390,520",
        "S450,440,550,410,550",
        "S460NL,460,540,430,540"
    })
    void strengthsFallPastFortyMillimetres(String grade, double fy, double fu, double thickFy, double thickFu) {
        JointResult thin = ENGINE.check(
                new Toy.Builder(500).key("steel", grade).key("thickness", 40).build());
        JointResult thick = ENGINE.check(
                new Toy.Builder(500).key("steel", grade).key("thickness", 40.5).build());
        assertThat(List.of(thin.get(Toy.FY), thin.get(Toy.FU), thick.get(Toy.FY), thick.get(Toy.FU)))
                .containsExactly(fy, fu, thickFy, thickFu);
    }

    @Test
    void steelBeyondTheTableIsOutsideTheScope() {
        Toy.Builder joint = new Toy.Builder(500).key("thickness", 80);
        assertThat(ENGINE.check(joint.build()).status()).isEqualTo(Status.NO_LOADS);
        assertThat(ENGINE.check(joint.key("thickness", 81).build()).status()).isEqualTo(Status.OUTSIDE_SCOPE);
        assertThat(ENGINE.check(joint.steel(Steel.of(460, 540)).build()).status())
                .isEqualTo(Status.NO_LOADS);
        assertThat(ENGINE.check(joint.steel(Steel.of(690, 770)).build()).status())
                .isEqualTo(Status.OUTSIDE_SCOPE);
    }
}
