package org.eurojoint.bolted.assembly;

import java.util.List;
import java.util.Optional;
import org.eurojoint.bolted.bolt.TensionBolts;
import org.eurojoint.bolted.geometry.EndPlate;
import org.eurojoint.spi.SpringLayout;
import org.eurojoint.spi.SpringModel;
import org.eurojoint.trace.Trace;
import org.eurojoint.welded.moment.Posture;
import org.eurojoint.welded.weld.BeamWelds;
import org.eurojoint.welded.weld.WeldActions;

/** An end-plate connection under a moment of one sense. */
record EndPlatePosture(
        SpringLayout layout, List<ListedRow> listedRows, EndPlate plate, TensionBolts bolts, BeamWelds beamWelds)
        implements Posture {
    @Override
    public Optional<BeamWelds> welds() {
        return Optional.of(beamWelds);
    }

    @Override
    public WeldActions weldActions(double[] rows, double compression) {
        return plate.weldActions(rows, compression);
    }

    @Override
    public boolean yieldsDuctilely(SpringModel model, Trace trace) {
        return Ductility.isShown(model, bolts, trace);
    }
}
