package org.eurojoint.welded.moment;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.spi.Findings;
import org.eurojoint.spi.Zone;
import org.eurojoint.welded.component.SectionResistance;
import org.eurojoint.welded.geometry.Conditions;
import org.eurojoint.welded.geometry.Sense;

/** A connection's resistances. Those under the joint's own conditions are worked out once, when first needed. */
final class Resistances {
    private record ShearCase(Sense sense, BoltsInUse inTension) {}

    private final Connection connection;
    private final Conditions own;
    private final AssemblyRequest request;
    private final Findings joint;
    private final SectionResistance beam;
    private final Map<Sense, MomentResistance> moments = new EnumMap<>(Sense.class);
    private final Map<Zone, AxialResistance> axial = new EnumMap<>(Zone.class);
    private final Map<ShearCase, Found<OptionalDouble>> shear = new HashMap<>();

    Resistances(Connection connection, Conditions own, double gammaM0, AssemblyRequest request, Findings joint) {
        this.connection = connection;
        this.own = own;
        this.request = request;
        this.joint = joint;
        beam = new SectionResistance(
                connection.beam().section(), connection.beam().strength(), gammaM0);
    }

    Connection connection() {
        return connection;
    }

    Conditions ownConditions() {
        return own;
    }

    /** Of the beam's own section, without a haunch. */
    SectionResistance beam() {
        return beam;
    }

    /** Of the section at the joint's face, with any haunch. */
    SectionResistance atFace() {
        return new SectionResistance(connection.beam().profile().bendingSection(), beam.steel(), beam.gammaM0());
    }

    /** {@code where} receives the trace if the conditions are not the joint's own. */
    Optional<Solution> moment(Sense sense, Conditions conditions, Findings where) {
        return moments.computeIfAbsent(
                        sense, unused -> new MomentResistance(connection, sense, own, request, under(sense)))
                .under(conditions, where);
    }

    /** N_j,Rd in {@link Zone#TENSION} or {@link Zone#COMPRESSION}. */
    Found<Double> axial(Zone zone, Conditions conditions, Findings where) {
        return axial.computeIfAbsent(zone, unused -> new AxialResistance(connection, beam, zone, own, request, joint))
                .under(conditions, where);
    }

    Found<OptionalDouble> shear(Sense sense, BoltsInUse inTension) {
        return shear.computeIfAbsent(new ShearCase(sense, inTension), unused -> {
            String heading = switch (inTension) {
                case NONE -> "Shear, no bolt in tension";
                case TENSION_ROWS -> "Shear, with the moment";
                case ALL -> "Shear, all bolts in tension";
            };
            return Found.of(
                    under(sense).section(heading), found -> connection.shearResistance(sense, inTension, found));
        });
    }

    private Findings under(Sense sense) {
        return sense == Sense.POSITIVE ? joint : joint.section("Negative moment");
    }
}
