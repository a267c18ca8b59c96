package org.eurojoint.annexes;

import org.eurojoint.result.Parameter;
import org.eurojoint.result.Source;
import org.eurojoint.spi.Bindings;
import org.eurojoint.spi.Edition;

public final class Finland extends ShippedAnnex {
    public Finland() {
        super("FI", "Finland", UNDATED);
    }

    @Override
    public void bind(Edition edition, Bindings bindings) {
        setMemberFactors(bindings, 1.0, 1.0, 1.25, Source.secondHand("STAAD.Pro manual"));
        bindings.set(Parameter.ALPHA_CC, 0.85, Source.secondHand("Two open programs"));
    }
}
