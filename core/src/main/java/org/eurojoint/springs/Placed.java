package org.eurojoint.springs;

import org.eurojoint.spi.ComponentInfo;
import org.eurojoint.spi.RowGroup;
import org.eurojoint.spi.Spring;
import org.eurojoint.spi.Zone;

/** A component's spring at one place, and the layout's rows whose forces it carries. */
record Placed(String id, ComponentInfo info, Place place, Spring spring, int firstRow, int lastRow) {
    static Placed of(String id, ComponentInfo info, Place place, Spring spring) {
        RowGroup rows = place.rows();
        return rows != null
                ? new Placed(id, info, place, spring, rows.first(), rows.last())
                : new Placed(id, info, place, spring, 0, place.zone() == Zone.OWN_ROW ? -1 : Integer.MAX_VALUE);
    }

    /** In words, such as {@code End plate in bending, mode 2, rows 1–2}. */
    String describe() {
        String mode = spring.mode().isEmpty() ? "" : ", " + spring.mode();
        RowGroup rows = place.rows();
        return info.title() + mode + (rows == null || rows.isSingle() ? "" : ", " + place.name());
    }
}
