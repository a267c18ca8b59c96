package org.eurojoint.common;

import java.util.List;
import java.util.Optional;
import org.eurojoint.spi.Sizing;

/**
 * An assembly with what speeds a search through large catalogues.
 *
 * @param <I> the joint's keys
 * @param <L> one load case's keys
 */
public interface Screened<I extends Record, L extends Record> extends Sizing<I, L> {
    /** What rules out options of the billed parts early. It serves all designs that differ from this one in parts only. */
    Screen<I> screen(I input, List<L> loads);

    static <I extends Record, L extends Record> Optional<Screened<I, L>> of(Sizing<I, L> sizing) {
        return sizing instanceof Screened<I, L> screened ? Optional.of(screened) : Optional.empty();
    }
}
