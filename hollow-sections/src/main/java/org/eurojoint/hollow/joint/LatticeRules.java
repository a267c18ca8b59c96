package org.eurojoint.hollow.joint;

import jakarta.inject.Inject;
import org.eurojoint.hollow.rules.BentSideWalls;
import org.eurojoint.hollow.rules.ChordStress;
import org.eurojoint.hollow.rules.FaceStrength;
import org.eurojoint.hollow.rules.Fracture;
import org.eurojoint.hollow.rules.LatticeScope;
import org.eurojoint.hollow.rules.OverlapRule;
import org.eurojoint.spi.Parameters;

/** What a design basis sets for every lattice joint. */
public record LatticeRules(
        ChordStress chordStress,
        FaceStrength face,
        Fracture fracture,
        OverlapRule overlap,
        BentSideWalls bentWalls,
        LatticeScope scope,
        BraceWelds welds,
        Parameters parameters) {
    @Inject
    public LatticeRules {}
}
