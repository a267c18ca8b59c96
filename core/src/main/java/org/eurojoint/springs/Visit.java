package org.eurojoint.springs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eurojoint.PluginException;
import org.eurojoint.common.Collector;
import org.eurojoint.spi.ComponentInfo;
import org.eurojoint.spi.ComponentRef;
import org.eurojoint.spi.ComponentRequest;
import org.eurojoint.spi.Findings;
import org.eurojoint.spi.RowGroup;
import org.eurojoint.spi.Spring;
import org.eurojoint.spi.Zone;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;
import org.jspecify.annotations.Nullable;

/** All components at one place. Each is evaluated once, however often it is listed or asked for by another. */
final class Visit {
    private static final Clause SUM = Clause.joints("6.1.3");
    private static final Formula ADDED_RESISTANCE = Formula.of("F_Rd = F_base + F_add", Unit.FORCE, SUM);
    private static final Formula ADDED_STIFFNESS = Formula.of("k = k_base + k_add", Unit.LENGTH, SUM);

    private final Springs source;
    private final ComponentSet.Resolved[] slots;
    private final Place place;
    private final Collector here;
    private final @Nullable Answer[] answers;
    private @Nullable Visit earlier;
    private int changed;

    Visit(Springs source, Place place) {
        this.source = source;
        this.place = place;
        slots = source.slots;
        answers = new Answer[slots.length];
        here = source.trace().isRecording() ? source.findings.section(capitalised(place.name())) : source.findings;
    }

    /** Keeps those answers of {@code other} that read nothing among the {@link Reads} that have changed. */
    void takeOver(Visit other, int changedReads) {
        if (changedReads != Reads.ALL
                && place.zone() == other.place.zone()
                && Objects.equals(place.rows(), other.place.rows())) {
            earlier = other;
            changed = changedReads
                    | (Double.compare(place.leverArm(), other.place.leverArm()) == 0 ? 0 : Reads.LEVER_ARM);
        }
    }

    void collect(List<Placed> found) {
        for (ComponentSet.Resolved slot : slots) {
            Spring spring = slot.source().actsIn(place.zone()) ? answerAt(slot.first()).spring : Spring.absent();
            if (!spring.isAbsent()) {
                found.add(Placed.of(slot.id(), slot.source().info(), place, spring));
            }
        }
    }

    private Answer answerAt(int index) {
        Answer answer = answers[index];
        if (answer != null) {
            if (answer.underWay) {
                throw new PluginException("the component '" + slots[index].id() + "' depends on itself");
            }
            return answer;
        }
        answer = earlier == null ? null : earlier.answers[index];
        if (answer == null || (answer.reads & changed) != 0) {
            answer = new Answer();
            answers[index] = answer;
            answer.evaluate(slots[index]);
        }
        answers[index] = answer;
        if (answer.reported != null) {
            here.include(answer.reported);
        }
        return answer;
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** One id's spring, with what its components read and reported. It is their request too, which spares an object for each. */
    private final class Answer implements ComponentRequest {
        private Spring spring = Spring.absent();
        private int reads;
        private @Nullable Collector reported;
        private boolean underWay = true;
        private String asked = "";
        private Trace trace = Trace.off();

        void evaluate(ComponentSet.Resolved slot) {
            spring = ask(slot.source());
            for (int i = 0; i < slot.changes().size() && !spring.isAbsent(); i++) {
                ComponentSet.Member change = slot.changes().get(i);
                Spring given = ask(change);
                if (!given.isAbsent()) {
                    spring = change.info().role() == ComponentInfo.Role.ADDS_TO ? plus(given) : given;
                }
            }
            Springs.Scaling scaling = source.scaling;
            if (scaling != null && scaling.id().equals(slot.id()) && !spring.isAbsent()) {
                spring = scaling.applyTo(spring);
            }
            underWay = false;
        }

        private Spring plus(Spring addition) {
            double f = spring.resistanceN();
            double fAdd = addition.resistanceN();
            double k = spring.stiffnessMm();
            double kAdd = addition.stiffnessMm();
            return spring.withResistanceN(trace.step(ADDED_RESISTANCE, f + fAdd, f, fAdd))
                    .withStiffnessMm(trace.step(ADDED_STIFFNESS, k + kAdd, k, kAdd));
        }

        private Spring ask(ComponentSet.Member member) {
            if (!member.actsIn(place.zone())) {
                return Spring.absent();
            }
            source.supply.used()[member.index()] = true;
            asked = member.info().title();
            trace = here.trace().section(asked);
            try {
                return member.component().evaluate(this);
            } catch (PluginException e) {
                throw e;
            } catch (RuntimeException | LinkageError e) {
                throw new PluginException(
                        "the component '" + member.info().id() + "' ("
                                + member.component().getClass().getName() + ") failed at " + place.name() + ": " + e,
                        e);
            }
        }

        @Override
        public Zone zone() {
            return place.zone();
        }

        @Override
        public RowGroup rows() {
            return Objects.requireNonNull(place.rows(), "only the tension zone has rows");
        }

        @Override
        public double beta() {
            reads |= Reads.BETA;
            return source.layout().beta();
        }

        @Override
        public double leverArm() {
            if (Double.isNaN(place.leverArm())) {
                throw new IllegalStateException("z_eq follows from the tension rows, so they cannot ask for it");
            }
            reads |= Reads.LEVER_ARM;
            return place.leverArm();
        }

        @Override
        public <T> Optional<T> find(Class<T> type) {
            return Optional.ofNullable(first(type));
        }

        @Override
        public <T> T part(Class<T> type) {
            T part = first(type);
            return part != null ? part : ComponentRequest.super.part(type);
        }

        private <T> @Nullable T first(Class<T> type) {
            int index = source.parts.indexOf(type);
            if (index < 0) {
                return null;
            }
            reads |= Reads.part(index);
            return type.cast(source.parts.get(index));
        }

        @Override
        public Spring target() {
            if (spring.isAbsent()) {
                throw new IllegalStateException("only an addition or a modification has a target");
            }
            return spring;
        }

        @Override
        public Spring springOf(ComponentRef component) {
            for (ComponentSet.Resolved slot : slots) {
                if (slot.id().equals(component.id())) {
                    Answer other = answerAt(slot.first());
                    reads |= other.reads;
                    return other.spring;
                }
            }
            throw new PluginException("the component '" + component.id() + "' is not part of this joint");
        }

        @Override
        public Findings findings() {
            if (reported == null) {
                reported = here.apart();
            }
            return reported.section(asked);
        }

        @Override
        public Trace trace() {
            return trace;
        }
    }
}
