package org.eurojoint.springs;

import java.util.function.BooleanSupplier;
import org.eurojoint.common.BendingModel;
import org.eurojoint.common.LayoutSolver;
import org.eurojoint.common.TensionModel;
import org.eurojoint.spi.Findings;
import org.eurojoint.spi.Spring;
import org.eurojoint.spi.SpringLayout;
import org.eurojoint.spi.Zone;
import org.jspecify.annotations.Nullable;

/** Keeps a layout's first springs for its later solutions. */
public final class SpringSolver implements LayoutSolver {
    private final Springs.Supply supply;
    private final BooleanSupplier elastic;
    private @Nullable Springs first;

    /** {@code elastic} tells whether the steels met so far forbid a plastic distribution. */
    public SpringSolver(Springs.Supply supply, BooleanSupplier elastic) {
        this.supply = supply;
        this.elastic = elastic;
    }

    @Override
    public BendingModel solve(SpringLayout layout, Findings findings) {
        boolean inProportion = elastic.getAsBoolean();
        if (inProportion) {
            findings.note(
                    "Above S460 the row forces are elastic, and a plastic global analysis needs a full-strength joint.");
        }
        return MomentModel.solve(springs(layout, findings), inProportion);
    }

    @Override
    public Spring inSeries(SpringLayout layout, Zone zone, Findings findings) {
        return springs(layout, findings).inSeries(zone);
    }

    @Override
    public TensionModel underTension(SpringLayout layout, Findings findings) {
        return new AxialTension(springs(layout, findings), elastic.getAsBoolean());
    }

    private Springs springs(SpringLayout layout, Findings findings) {
        Springs springs = new Springs(supply, layout, findings, first);
        if (first == null) {
            first = springs;
        }
        return springs;
    }
}
