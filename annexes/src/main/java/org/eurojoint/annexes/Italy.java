package org.eurojoint.annexes;

import java.util.List;
import org.eurojoint.result.Parameter;
import org.eurojoint.result.Source;
import org.eurojoint.spi.Bindings;
import org.eurojoint.spi.Edition;
import org.eurojoint.spi.JointKeys;

public final class Italy extends ShippedAnnex {
    private static final Source SOURCE = Source.secondHand("NTC 2018, Tables 4.2.VII and 4.2.XIV");

    public Italy() {
        super("IT", "Italy", "NTC 2018");
    }

    @Override
    public void bind(Edition edition, Bindings bindings) {
        setMemberFactors(bindings, 1.05, 1.05, 1.25, SOURCE);
        bindings.set(Parameter.GAMMA_M2, 1.25, SOURCE);
        bindings.set(Parameter.ALPHA_CC, 0.85, SOURCE);
    }

    @Override
    public List<String> omissions() {
        return List.of(
                "Slip resistance takes γ_M7 = 1.0, which needs controlled tightening; without it, raise gamma_M3 by 1.1.");
    }

    @Override
    public List<String> omissionsFor(JointKeys joint) {
        return joint.anyKeyEquals("category", "B") || joint.anyKeyEquals("category", "C") ? omissions() : List.of();
    }
}
