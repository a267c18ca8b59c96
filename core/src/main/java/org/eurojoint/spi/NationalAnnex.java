package org.eurojoint.spi;

import java.util.List;
import java.util.Optional;

/** A country's or an office's choices. They override the edition's; what it leaves alone stays as recommended. */
public non-sealed interface NationalAnnex extends Contribution {
    /** The value of {@code annex:} in a joint file, such as {@code UK}. */
    String id();

    String title();

    /** The issue of the annex that the values belong to, in words. */
    String date();

    void bind(Edition edition, Bindings bindings);

    /** The id of an annex whose choices stand wherever this one makes none. */
    default Optional<String> basedOn() {
        return Optional.empty();
    }

    /** What the real annex holds and this one does not apply. */
    default List<String> omissions() {
        return List.of();
    }

    /** Those of the {@link #omissions} that could affect this joint, whose result then shows them; by default all. */
    default List<String> omissionsFor(JointKeys joint) {
        return omissions();
    }
}
