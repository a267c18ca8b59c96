package org.eurojoint.composite.input;

import java.util.Optional;
import java.util.OptionalDouble;
import org.eurojoint.composite.Method;
import org.eurojoint.material.BeamSection;
import org.eurojoint.material.Steel;
import org.eurojoint.spi.Key;
import org.eurojoint.trace.Unit;

/** A simply supported beam under a sagging moment. */
public record CompositeBeamInput(
        @Key(doc = "the steel beam") SteelBeam beam,
        @Key(doc = "the span, or L_e", min = 100) double span,

        @Key(doc = "between the beams, for the effective width", min = 100)
        OptionalDouble spacing,

        @Key(doc = "the slab") Slab slab,

        @Key(doc = "the headed studs from a support to the critical section")
        Studs studs,

        @Key(doc = "how M_Rd follows from the connection; by default as the studs' ductility allows")
        Optional<Method> method,

        @Key(doc = "the stage before the slab hardens; without it the beam is propped")
        Optional<Construction> construction,

        @Key(doc = "whether the beam is propped until the slab has hardened")
        Optional<Boolean> propped,

        @Key(doc = "the span over the greatest deflection allowed", unit = Unit.NONE, orElse = "250")
        double deflectionLimit,

        @Key(doc = "the beam's precamber", sign = Key.Sign.NOT_NEGATIVE, orElse = "0")
        double precamber) {

    public record SteelBeam(
            @Key(doc = "its section") BeamSection section,
            @Key(doc = "its steel") Steel steel,

            @Key(doc = "whether a web that is slender in shear has stiffeners at the supports")
            Optional<Boolean> stiffenedSupports) {}

    public record Slab(
            @Key(doc = "the slab", inline = true) ToppingInput topping,
            @Key(doc = "b_eff, in place of 'spacing'") OptionalDouble effectiveWidth,

            @Key(doc = "for an edge beam, from its axis to the slab's edge")
            OptionalDouble overhang,

            @Key(
                    doc = "the creep coefficient φ_t; without it the modular ratio is 2 E_a/E_cm",
                    unit = Unit.NONE,
                    sign = Key.Sign.NOT_NEGATIVE,
                    max = 10)
            OptionalDouble creep,

            @Key(doc = "the transverse bars, in mm² per metre of beam", unit = Unit.AREA)
            OptionalDouble transverseArea,

            @Key(doc = "the bars' yield strength", unit = Unit.STRESS, min = 200, max = 700, orElse = "500")
            double fsk,

            @Key(doc = "whether the transverse bars are anchored, and lie below the studs' heads")
            Optional<Boolean> barsAnchored,

            @Key(doc = "whether U-bars go round the studs near an edge")
            Optional<Boolean> uBars) {}

    public record Studs(
            @Key(doc = "the studs", inline = true) StudsInput stud,

            @Key(doc = "along the beam; by default they are spread over half the span")
            OptionalDouble spacing,

            @Key(doc = "false to count them as non-ductile whatever their size", orElse = "true")
            boolean ductile,

            @Key(doc = "whether all of them lie before the section where M is reached")
            Optional<Boolean> beforeCriticalSection) {}

    public record Construction(
            @Key(name = "M", doc = "the design moment on the steel alone", unit = Unit.MOMENT)
            double m,

            @Key(
                    name = "V",
                    doc = "the design shear on the steel alone",
                    unit = Unit.FORCE,
                    sign = Key.Sign.NOT_NEGATIVE,
                    orElse = "0")
            double v,

            @Key(name = "M_a", doc = "the part of M that stays on the steel; by default all", unit = Unit.MOMENT)
            OptionalDouble ma,

            @Key(doc = "between the top flange's lateral restraints; without it the flange is held", min = 100)
            OptionalDouble unrestrainedLength) {}

    public record Load(
            @Key(name = "M", doc = "the greatest sagging moment", unit = Unit.MOMENT, sign = Key.Sign.ANY, orElse = "0")
            double m,

            @Key(name = "V", doc = "the greatest shear", unit = Unit.FORCE, sign = Key.Sign.ANY, orElse = "0")
            double v,

            @Key(name = "V_at_M", doc = "the shear where M acts; by default V", unit = Unit.FORCE, sign = Key.Sign.ANY)
            OptionalDouble vAtM,

            @Key(doc = "the uniform loads in service, for the deflection")
            Optional<Service> service) {}

    public record Service(
            @Key(doc = "the weight of slab and beam", unit = Unit.LINE_LOAD, sign = Key.Sign.NOT_NEGATIVE, orElse = "0")
            double weight,

            @Key(doc = "later lasting loads", unit = Unit.LINE_LOAD, sign = Key.Sign.NOT_NEGATIVE, orElse = "0")
            double permanent,

            @Key(doc = "short-term loads", unit = Unit.LINE_LOAD, sign = Key.Sign.NOT_NEGATIVE, orElse = "0")
            double variable) {}

    /** M_a,Ed: what the steel carries before the slab acts. */
    public double lockedMoment() {
        return construction.map(stage -> stage.ma().orElse(stage.m())).orElse(0.0);
    }
}
