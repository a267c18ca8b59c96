package org.eurojoint.annexes;

import org.eurojoint.result.Parameter;
import org.eurojoint.result.Source;
import org.eurojoint.spi.Bindings;
import org.eurojoint.spi.Edition;
import org.eurojoint.spi.SteelStrengths;

public final class Belgium extends ShippedAnnex {
    private static final Source SOURCE = Source.secondHand("Public notes on the 2010 and 2018 annexes");

    public Belgium() {
        super("BE", "Belgium", "the annexes of 2010 and 2018");
    }

    @Override
    public void bind(Edition edition, Bindings bindings) {
        setMemberFactors(bindings, 1.0, 1.0, 1.25, SOURCE);
        bindings.set(Parameter.GAMMA_M2, 1.25, SOURCE);
        bindings.set(
                Parameter.ALPHA_CC,
                0.85,
                Source.secondHand(SOURCE.text() + "; stated for axial force and bending, taken for bearing too"));
        bindings.rule(SteelStrengths.class, new ProductStandardStrengths(), ProductStandardStrengths.SUMMARY, SOURCE);
    }
}
