package org.eurojoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eurojoint.result.Assumption;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Check;
import org.eurojoint.result.Criterion;
import org.eurojoint.result.Detail;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Reliance;
import org.eurojoint.result.Status;
import org.eurojoint.spi.Assembly;
import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.spi.Faults;
import org.eurojoint.spi.Key;
import org.eurojoint.trace.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A hook that holds 100 kN either way, or 60 kN upwards if its grip is poor. Its latch has no adverse value. */
class AssumptionTest {
    record Input(
            @Key(doc = "the grip") Optional<Grip> grip,
            @Key(doc = "whether it has a latch") Optional<Boolean> latch) {}

    record Grip(
            @Key(doc = "its resistance upwards", unit = Unit.FORCE)
            OptionalDouble upwards) {}

    record Load(
            @Key(name = "N", doc = "upwards", unit = Unit.FORCE, sign = Key.Sign.ANY)
            double force,

            @Key(name = "V", doc = "sideways", unit = Unit.FORCE, orElse = "0", sign = Key.Sign.ANY)
            double shear) {}

    static final class Hook extends JointBuilder<Hook> {
        Hook(double... forces) {
            super("hook");
            Arrays.stream(forces).forEach(force -> load(force, 0));
        }

        Hook load(double force, double shear) {
            return append("loads", new Toy.Nested().key("N", force).key("V", shear));
        }

        Hook grip(double upwards) {
            return setWithin("grip", "upwards", upwards);
        }
    }

    private static final Criterion PULL = new Criterion("Pull", Unit.FORCE, Toy.CLAUSE);

    private final AtomicInteger casesChecked = new AtomicInteger();

    private final Eurojoint engine = Eurojoint.load().with(() -> new Assembly<Input, Load>() {
        @Override
        public String type() {
            return "hook";
        }

        @Override
        public Class<Input> inputType() {
            return Input.class;
        }

        @Override
        public Class<Load> loadType() {
            return Load.class;
        }

        @Override
        public void validate(Input input, Faults faults) {}

        @Override
        public LoadCheck<Load> analyse(Input input, AssemblyRequest request) {
            request.findings()
                    .assume(Assumption.of("grip.upwards", "The grip is good.").withAdverse(60));
            double upwards = input.grip()
                    .map(Grip::upwards)
                    .orElse(OptionalDouble.empty())
                    .orElse(100e3);
            return (load, findings) -> {
                casesChecked.incrementAndGet();
                findings.resistance(PULL, "", load.force(), load.force() > 0 ? upwards : 100e3);
                if (!findings.neglectsForce("sideways force", load.shear())) {
                    findings.assume(Assumption.of("latch", "It is latched."));
                }
            };
        }
    });

    @Test
    void aPassNamesWhatItReliesOnWithTheUtilisationOtherwise() {
        JointResult result = engine.check(new Hook(90).build());

        assertThat(result.status()).isEqualTo(Status.PASS);
        assertThat(result.reliesOn()).singleElement().satisfies(reliance -> {
            assertThat(reliance.assumption().key()).isEqualTo("grip.upwards");
            assertThat(reliance.status()).isEqualTo(Status.FAIL);
            assertThat(reliance.utilisation()).hasValue(1.5);
            assertThat(reliance.reason()).startsWith("Pull: 90 kN > 60 kN");
        });
    }

    @Test
    void anAssumptionThatThePassSurvivesIsOnlyListed() {
        JointResult result = engine.check(new Hook(50).build());

        assertThat(result.assumptions()).extracting(Assumption::key).containsExactly("grip.upwards");
        assertThat(result.reliesOn()).isEmpty();
    }

    @Test
    void givingTheKeySettlesIt() {
        assertThat(engine.check(new Hook(90).grip(100).build()).assumptions()).isEmpty();
    }

    @Test
    void aJointThatDoesNotPassReliesOnNothing() {
        assertThat(engine.check(new Hook(110).build()).reliesOn()).isEmpty();
        assertThat(engine.check(new Hook().build()).reliesOn()).isEmpty();
    }

    @Test
    void oneWithoutAnAdverseValueIsAlwaysReliedOn() {
        assertThat(engine.check(new Hook().load(10, 5).build()).reliesOn())
                .extracting(reliance -> reliance.assumption().key(), Reliance::status)
                .containsExactly(tuple("latch", Status.INCOMPLETE));
    }

    @Test
    void onlyTheGoverningCaseOfEachSenseIsTriedAgain() {
        JointResult result = engine.check(
                new Hook(IntStream.rangeClosed(-99, 70).asDoubleStream().toArray()).build());
        casesChecked.set(0);

        assertThat(result.reliesOn())
                .singleElement()
                .satisfies(reliance -> assertThat(reliance.utilisation()).hasValue(70 / 60.0));
        assertThat(casesChecked).hasValueBetween(2, 4);
    }

    @Test
    void aBriefCheckTriesNothing() {
        JointResult result =
                engine.check(new Hook(90).build(), CheckOptions.defaults().withDetail(Detail.BRIEF));

        assertThat(result.assumptions()).hasSize(1);
        assertThat(result.reliesOn()).isEmpty();
        assertThat(casesChecked).hasValue(1);
    }

    @ParameterizedTest
    @EnumSource(Detail.class)
    void aStrictCheckWithholdsThePassAtAnyDetail(Detail detail) {
        CheckOptions strict = CheckOptions.defaults().withStrict(true).withDetail(detail);
        JointResult result = engine.check(new Hook(90).build(), strict);

        assertThat(result.status()).isEqualTo(Status.INCOMPLETE);
        assertThat(result.cases().get(0).status()).isEqualTo(Status.INCOMPLETE);
        assertThat(result.reliesOn()).hasSize(1);
        assertThat(result.checks())
                .singleElement()
                .satisfies(check -> assertThat(check.reason()).contains("grip.upwards"));
        assertThat(engine.check(new Hook(50).build(), strict).status()).isEqualTo(Status.PASS);
    }

    @Test
    void aNeglectedForceShowsWithItsAmount() {
        CaseResult result =
                engine.check(new Hook().load(10, -0.07).build()).cases().get(0);

        assertThat(result.checks())
                .extracting(Check::describe)
                .anyMatch(text -> text.startsWith("Neglected force, sideways force: 0.07 kN ≤ 0.1 kN"));
        assertThat(result.notes()).containsExactly("Neglected, at 0.1 kN or less: sideways force.");
        assertThat(engine.check(new Hook(10).build()).cases().get(0).notes()).isEmpty();
    }

    @Test
    void aStrictCheckTriesEveryCase() {
        engine.check(
                new Hook(10, 20, 30, 40, 50).build(), CheckOptions.defaults().withStrict(true));
        assertThat(casesChecked).hasValue(10);
    }

    @Test
    void aSecondAdverseValueOfOneKeyIsRefused() {
        Assumption cut = Assumption.of("threads", "They are rolled.").withAdverse("cut");
        assertThatThrownBy(() -> cut.withAdverse("worn")).hasMessageContaining("threads has an adverse value already");
        assertThatThrownBy(() -> cut.withAdverseAt("pitch", Double.NaN)).hasMessageContaining("pitch");
        assertThatThrownBy(() -> Assumption.of("", "They are rolled.")).hasMessageContaining("needs a key");
    }
}
