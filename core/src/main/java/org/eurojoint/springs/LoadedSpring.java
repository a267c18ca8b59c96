package org.eurojoint.springs;

import java.util.Optional;
import org.eurojoint.spi.ComponentInfo;
import org.eurojoint.spi.RowGroup;
import org.eurojoint.spi.Spring;
import org.eurojoint.spi.SpringModel;
import org.eurojoint.spi.Zone;

/** A spring with the force that it carries. */
record LoadedSpring(Placed placed, double forceN) implements SpringModel.Limit {
    @Override
    public String id() {
        return placed.id();
    }

    @Override
    public ComponentInfo component() {
        return placed.info();
    }

    @Override
    public Zone zone() {
        return placed.place().zone();
    }

    @Override
    public String place() {
        return placed.place().name();
    }

    @Override
    public Optional<RowGroup> rows() {
        return Optional.ofNullable(placed.place().rows());
    }

    @Override
    public Spring spring() {
        return placed.spring();
    }
}
