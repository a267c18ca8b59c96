package org.eurojoint.annexes;

import org.eurojoint.result.Parameter;
import org.eurojoint.result.Source;
import org.eurojoint.spi.Bindings;
import org.eurojoint.spi.Edition;

public final class France extends ShippedAnnex {
    private static final Source SOURCE = Source.secondHand("One open program only");

    public France() {
        super("FR", "France", UNDATED);
    }

    @Override
    public void bind(Edition edition, Bindings bindings) {
        setMemberFactors(bindings, 1.0, 1.0, 1.25, SOURCE);
        bindings.set(Parameter.GAMMA_M2, 1.25, SOURCE);
        bindings.set(Parameter.ALPHA_CC, 1.0, SOURCE);
    }
}
