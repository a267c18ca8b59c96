package org.eurojoint.common;

import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.spi.Findings;
import org.eurojoint.spi.Spring;
import org.eurojoint.spi.SpringLayout;
import org.eurojoint.spi.Zone;

/**
 * Solves one layout under changing conditions, as {@link AssemblyRequest} solves it once. After the first solution, a component
 * is asked again only if it read a β, a lever arm or a part that has changed since. Parts must be immutable.
 */
public interface LayoutSolver {
    /** The engine's requests. */
    interface Source {
        LayoutSolver newSolver();
    }

    static LayoutSolver of(AssemblyRequest request) {
        return ((Source) request).newSolver();
    }

    BendingModel solve(SpringLayout layout, Findings findings);

    Spring inSeries(SpringLayout layout, Zone zone, Findings findings);

    TensionModel underTension(SpringLayout layout, Findings findings);
}
