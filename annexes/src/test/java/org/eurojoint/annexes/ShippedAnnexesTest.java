package org.eurojoint.annexes;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.eurojoint.Eurojoint;
import org.eurojoint.material.Steel;
import org.eurojoint.material.Strength;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Origin;
import org.eurojoint.result.Parameter;
import org.eurojoint.result.ParameterValue;
import org.eurojoint.result.Source;
import org.eurojoint.result.Status;
import org.eurojoint.spi.Edition;
import org.eurojoint.welded.WeldGroup;
import org.eurojoint.welded.WeldType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShippedAnnexesTest {
    private static final Eurojoint ENGINE = Eurojoint.load();

    private static ParameterValue value(String id, Parameter parameter) {
        return ENGINE.annexes(Edition.EN_2005).stream()
                .filter(annex -> annex.id().equals(id))
                .flatMap(annex -> annex.parameters().stream())
                .filter(set -> set.parameter().equals(parameter))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "UK,1.0,1.0,1.1,0.85",
        "DE,1.0,1.1,1.25,0.85",
        "IT,1.05,1.05,1.25,0.85",
        "NO,1.05,1.05,1.25,0.85",
        "FI,1.0,1.0,1.25,0.85",
        "BE,1.0,1.0,1.25,0.85",
        "PL,1.0,1.0,1.25,1.0",
        "FR,1.0,1.0,1.25,1.0"
    })
    void factorsAreThoseOfTheSources(String id, double gammaM0, double gammaM1, double gammaNet, double alphaCc) {
        assertThat(Stream.of(
                                Parameter.GAMMA_M0,
                                Parameter.GAMMA_M1,
                                Parameter.GAMMA_M2_NET,
                                Parameter.ALPHA_CC,
                                Parameter.GAMMA_M2)
                        .map(parameter -> value(id, parameter).value()))
                .containsExactly(gammaM0, gammaM1, gammaNet, alphaCc, 1.25);
    }

    @Test
    void aValueThatWasNotSeenFallsBackVisibly() {
        assertThat(value("NO", Parameter.GAMMA_M2).origin()).isEqualTo(Origin.RECOMMENDED);
        assertThat(value("IT", Parameter.GAMMA_M2).origin()).isEqualTo(Origin.ANNEX);
    }

    @ParameterizedTest
    @CsvSource({
        "275,16,275,410",
        "275,16.1,265,410",
        "275,41,255,410",
        "275,80,245,410",
        "355,40,345,470",
        "355,63,335,470",
        "355,64,325,470",
        "355,140,295,450",
        "235,20,225,360",
        "460,20,440,540"
    })
    void theProductStandardStepsDownFromSixteenMillimetres(int grade, double thickness, double fy, double fu) {
        assertThat(new ProductStandardStrengths().of(grade, thickness)).isEqualTo(new Strength(fy, fu, grade));
    }

    private static JointResult weld(String annex, String steel, double thickness) {
        return ENGINE.check(WeldGroup.builder()
                .annex(annex)
                .part(thickness, Steel.named(steel))
                .weld(WeldType.FILLET, 4, 0, 0, 200, 0)
                .build());
    }

    @ParameterizedTest
    @CsvSource({
        "recommended,S460,540,1.0",
        "DE,S460,540,0.85",
        "DE,S420,520,0.88",
        "DE,S355,490,0.9",
        "UK,S355,470,0.9",
        "BE,S275,410,0.85"
    })
    void rulesReachTheWelds(String annex, String steel, double fu, double correlation) {
        assertThat(weld(annex, steel, 10).table(WeldGroup.WELDS).get(0).get(WeldGroup.F_W_RD))
                .isCloseTo(4 * fu / (sqrt(3) * correlation * 1.25), within(1e-6));
    }

    @Test
    void germanyAsksALargerThroatOnThickPlates() {
        assertThat(weld("DE", "S355", 20.25).status()).isEqualTo(Status.NO_LOADS);
        assertThat(weld("DE", "S355", 25).checks())
                .anySatisfy(check -> assertThat(check.describe()).contains("4 mm < 4.5 mm"));
        assertThat(weld("recommended", "S355", 25).status()).isEqualTo(Status.NO_LOADS);
    }

    @Test
    void germanyAsksFiveMillimetresFromAThicknessOfThirty() {
        for (double thickness : new double[] {30, 60}) {
            assertThat(weld("DE", "S355", thickness).checks())
                    .anySatisfy(check -> assertThat(check.describe()).contains("4 mm < 5 mm"));
        }
    }

    @Test
    void polandsFactorForConcreteReachesTheAnchorage() {
        assertThat(value("PL", Parameter.GAMMA_C).value()).isEqualTo(1.4);
        assertThat(value("PL", Parameter.GAMMA_MC).value()).isEqualTo(1.4);
        assertThat(value("FR", Parameter.GAMMA_M0).source().confidence()).isEqualTo(Source.Confidence.SECOND_HAND);
    }
}
