package org.eurojoint.annexes;

import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import org.eurojoint.result.Parameter;
import org.eurojoint.result.Source;
import org.eurojoint.spi.Bindings;
import org.eurojoint.spi.Edition;
import org.eurojoint.spi.LeastThroat;
import org.eurojoint.spi.WeldCorrelation;

public final class Germany extends ShippedAnnex {
    private static final Source SOURCE =
            Source.secondHand("Kindmann and Stracke, Verbindungen im Stahl- und Verbundbau; program tables");

    public Germany() {
        super("DE", "Germany", "DIN EN 1993-1-8/NA:2010-12");
    }

    @Override
    public void bind(Edition edition, Bindings bindings) {
        bindings.set(Parameter.GAMMA_M0, 1.0, SOURCE);
        bindings.set(Parameter.GAMMA_M1, 1.1, Source.secondHand(SOURCE.text() + "; one source has 1.0"));
        bindings.set(Parameter.GAMMA_M2_NET, 1.25, SOURCE);
        bindings.set(Parameter.GAMMA_M2, 1.25, SOURCE);
        bindings.set(Parameter.GAMMA_V, 1.25, SOURCE);
        bindings.set(Parameter.GAMMA_V_C, 1.5, SOURCE);
        bindings.set(Parameter.ALPHA_CC, 0.85, SOURCE);
        bindings.rule(
                WeldCorrelation.class,
                grade -> grade == 420 ? 0.88 : grade == 460 ? 0.85 : WeldCorrelation.RECOMMENDED.of(grade),
                "β_w 0.88 for S420 and 0.85 for S460",
                SOURCE);
        bindings.rule(
                LeastThroat.class,
                thickerPart -> thickerPart >= 30 ? 5 : max(3, sqrt(thickerPart) - 0.5),
                "A throat of at least √t_max − 0.5, and of 5 mm from t_max = 30",
                Source.secondHand(SOURCE.text() + "; the 5 mm from open programs"));
    }
}
