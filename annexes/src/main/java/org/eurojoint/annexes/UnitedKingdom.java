package org.eurojoint.annexes;

import static java.lang.Math.sqrt;

import java.util.List;
import org.eurojoint.result.Parameter;
import org.eurojoint.result.Source;
import org.eurojoint.spi.Bindings;
import org.eurojoint.spi.DuctilePlates;
import org.eurojoint.spi.Edition;
import org.eurojoint.spi.JointKeys;
import org.eurojoint.spi.SteelStrengths;

public final class UnitedKingdom extends ShippedAnnex {
    private static final Source SOURCE = Source.secondHand("SCI Blue Book notes; SCI P358");

    public UnitedKingdom() {
        super("UK", "United Kingdom", "NA to BS EN 1993-1-8:2005, November 2008");
    }

    @Override
    public void bind(Edition edition, Bindings bindings) {
        setMemberFactors(bindings, 1.0, 1.0, 1.1, SOURCE);
        bindings.set(Parameter.GAMMA_M2, 1.25, SOURCE);
        bindings.set(Parameter.ALPHA_CC, 0.85, SOURCE);
        bindings.rule(SteelStrengths.class, new ProductStandardStrengths(), ProductStandardStrengths.SUMMARY, SOURCE);
        bindings.rule(
                DuctilePlates.class,
                (diameter, fub, fy) -> diameter / 1.9 * sqrt(fub / fy),
                "No triangular limit where a plate or flange is at most (d/1.9) √(f_ub/f_y) thick",
                Source.secondHand("SCI P398, step 1C"));
    }

    @Override
    public List<String> omissions() {
        return List.of("A higher γ_M2 for class 4.6 bolts in shear could not be confirmed; check it if you use them.");
    }

    @Override
    public List<String> omissionsFor(JointKeys joint) {
        return joint.anyKeyEquals("class", "4.6") ? omissions() : List.of();
    }
}
