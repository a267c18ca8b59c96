package org.eurojoint.springs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eurojoint.PluginException;
import org.eurojoint.spi.ComponentInfo;
import org.eurojoint.spi.ComponentRef;
import org.eurojoint.spi.ComponentRequest;
import org.eurojoint.spi.Findings;
import org.eurojoint.spi.RowGroup;
import org.eurojoint.spi.Spring;
import org.eurojoint.spi.SpringLayout;
import org.eurojoint.spi.Zone;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;
import org.jspecify.annotations.Nullable;

/** Asks one layout's components for their springs, with all replacements, additions and modifications. */
public final class Springs {
    private static final Clause SUM = Clause.joints("6.1.3");
    private static final Formula ADDED_RESISTANCE = Formula.of("F_Rd = F_base + F_add", Unit.FORCE, SUM);
    private static final Formula ADDED_STIFFNESS = Formula.of("k = k_base + k_add", Unit.LENGTH, SUM);

    private record Scaling(String id, double factor) {
        Spring applyTo(Spring spring) {
            return spring.withResistanceN(factor * spring.resistanceN())
                    .withBrittleAboveN(factor * spring.brittleAboveN());
        }
    }

    /**
     * What one joint's layouts draw on.
     *
     * @param inputs the records of the components' own keys
     * @param discarded makes a collector for trial calculations, which nobody reads
     * @param used marks the components that were asked
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Supply(ComponentSet components, List<Object> inputs, Supplier<Findings> discarded, boolean[] used) {}

    private final Supply supply;
    private final SpringLayout layout;
    private final Parts parts;

    private final Findings findings;
    private final ComponentSet.Resolved[] slots;
    private final @Nullable Scaling scaling;

    public Springs(Supply supply, SpringLayout layout, Findings findings) {
        this(supply, layout, findings, null);
    }

    private Springs(Supply supply, SpringLayout layout, Findings findings, @Nullable Scaling scaling) {
        this.supply = supply;
        this.layout = layout;
        this.findings = findings;
        this.scaling = scaling;
        slots = supply.components().resolve(layout.components(), supply.inputs());
        parts = new Parts(layout.parts(), supply.inputs());
    }

    /** The same joint with one component stronger, also for the components that build on it. */
    Springs scaled(String id, double factor) {
        return new Springs(supply, layout, supply.discarded().get(), new Scaling(id, factor));
    }

    SpringLayout layout() {
        return layout;
    }

    Trace trace() {
        return findings.trace();
    }

    public Spring inSeries(Zone zone) {
        if (layout.rows().size() != 1) {
            throw new IllegalArgumentException("springs in series need a layout of one row");
        }
        List<Placed> found = zone == Zone.TENSION
                ? inTension()
                : in(zone, layout.rows().get(0).leverArm());
        Placed weakest = Collections.min(
                found, Comparator.comparingDouble(placed -> placed.spring().resistanceN()));
        double flexibility = found.stream()
                .mapToDouble(placed -> 1 / placed.spring().stiffnessMm())
                .sum();
        return Spring.of(weakest.spring().resistanceN(), 1 / flexibility).withMode(weakest.describe());
    }

    /** At each row alone, and at each run of rows that ends in it. */
    List<Placed> inTension() {
        List<Placed> found = new ArrayList<>(32);
        for (int last = 0; last < layout.rows().size(); last++) {
            for (int first = last; first >= 0; first--) {
                new Visit(new Place(Zone.TENSION, new RowGroup(first, last), layout, Double.NaN)).collect(found);
            }
        }
        return found;
    }

    List<Placed> in(Zone zone, double leverArm) {
        List<Placed> found = new ArrayList<>();
        new Visit(new Place(zone, null, layout, leverArm)).collect(found);
        return found;
    }

    /** All components at one place. Each is evaluated once, however often it is listed or asked for by another. */
    private final class Visit {
        private final Place place;
        private final Findings here;
        private final @Nullable Spring[] springs = new Spring[slots.length];
        private final boolean recording = findings.trace().isRecording();
        private final Request plain;
        private long underWay;

        Visit(Place place) {
            this.place = place;
            here = recording ? findings.section(capitalised(place.name())) : findings;
            plain = new Request(this, here, null);
        }

        void collect(List<Placed> found) {
            for (ComponentSet.Resolved slot : slots) {
                Spring spring = slot.source().actsIn(place.zone()) ? springAt(slot.first()) : Spring.absent();
                if (!spring.isAbsent()) {
                    found.add(Placed.of(slot.id(), slot.source().info(), place, spring));
                }
            }
        }

        Spring springOf(String id) {
            for (ComponentSet.Resolved slot : slots) {
                if (slot.id().equals(id)) {
                    return springAt(slot.first());
                }
            }
            throw new PluginException("the component '" + id + "' is not part of this joint");
        }

        private Spring springAt(int index) {
            Spring spring = springs[index];
            if (spring == null) {
                if ((underWay & (1L << index)) != 0) {
                    throw new PluginException("the component '" + slots[index].id() + "' depends on itself");
                }
                underWay |= 1L << index;
                spring = evaluate(slots[index]);
                underWay &= ~(1L << index);
                springs[index] = spring;
            }
            return spring;
        }

        private Spring evaluate(ComponentSet.Resolved slot) {
            Spring spring = ask(slot.source(), null);
            for (int i = 0; i < slot.changes().size() && !spring.isAbsent(); i++) {
                ComponentSet.Member change = slot.changes().get(i);
                Spring answer = ask(change, spring);
                if (!answer.isAbsent()) {
                    spring = change.info().role() == ComponentInfo.Role.ADDS_TO ? sum(spring, answer, change) : answer;
                }
            }
            return scaling != null && scaling.id().equals(slot.id()) && !spring.isAbsent()
                    ? scaling.applyTo(spring)
                    : spring;
        }

        private Spring sum(Spring base, Spring addition, ComponentSet.Member by) {
            Trace trace = here.trace().section(by.info().title());
            double f = base.resistanceN();
            double fAdd = addition.resistanceN();
            double k = base.stiffnessMm();
            double kAdd = addition.stiffnessMm();
            return base.withResistanceN(trace.step(ADDED_RESISTANCE, f + fAdd, f, fAdd))
                    .withStiffnessMm(trace.step(ADDED_STIFFNESS, k + kAdd, k, kAdd));
        }

        private Spring ask(ComponentSet.Member member, @Nullable Spring target) {
            if (!member.actsIn(place.zone())) {
                return Spring.absent();
            }
            supply.used()[member.index()] = true;
            try {
                return member.component()
                        .evaluate(
                                recording || target != null
                                        ? new Request(
                                                this, here.section(member.info().title()), target)
                                        : plain);
            } catch (PluginException e) {
                throw e;
            } catch (RuntimeException | LinkageError e) {
                throw new PluginException(
                        "the component '" + member.info().id() + "' ("
                                + member.component().getClass().getName() + ") failed at " + place.name() + ": " + e,
                        e);
            }
        }
    }

    private static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    private final class Request implements ComponentRequest {
        private final Visit visit;
        private final Findings own;
        private final @Nullable Spring target;

        Request(Visit visit, Findings own, @Nullable Spring target) {
            this.visit = visit;
            this.own = own;
            this.target = target;
        }

        @Override
        public Zone zone() {
            return visit.place.zone();
        }

        @Override
        public RowGroup rows() {
            return Objects.requireNonNull(visit.place.rows(), "only the tension zone has rows");
        }

        @Override
        public double beta() {
            return layout.beta();
        }

        @Override
        public double leverArm() {
            if (Double.isNaN(visit.place.leverArm())) {
                throw new IllegalStateException("z_eq follows from the tension rows, so they cannot ask for it");
            }
            return visit.place.leverArm();
        }

        @Override
        public <T> Optional<T> find(Class<T> type) {
            return Optional.ofNullable(parts.first(type));
        }

        @Override
        public <T> T part(Class<T> type) {
            T part = parts.first(type);
            return part != null ? part : ComponentRequest.super.part(type);
        }

        @Override
        public Spring target() {
            return Objects.requireNonNull(target, "only an addition or a modification has a target");
        }

        @Override
        public Spring springOf(ComponentRef component) {
            return visit.springOf(component.id());
        }

        @Override
        public Findings findings() {
            return own;
        }

        @Override
        public Trace trace() {
            return own.trace();
        }
    }
}
