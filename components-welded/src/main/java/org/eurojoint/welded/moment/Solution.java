package org.eurojoint.welded.moment;

import java.util.Optional;
import org.eurojoint.common.Collector;
import org.eurojoint.spi.SpringModel;
import org.eurojoint.spi.Zone;

/** A posture solved under one set of conditions, with what was found on the way. */
record Solution(Posture posture, SpringModel model, Optional<Posture.LoadedWelds> welds, Collector found) {
    double resistance() {
        return model.momentResistanceNmm();
    }

    /** In words, such as {@code End plate in bending, mode 2, row 1}. */
    String governing() {
        SpringModel.Limit limit = model.governing();
        String mode =
                limit.spring().mode().isEmpty() ? "" : ", " + limit.spring().mode();
        return limit.component().title() + mode + (limit.zone() == Zone.TENSION ? ", " + limit.place() : "");
    }
}
