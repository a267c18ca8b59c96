package org.eurojoint.common;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.spi.Sizing;

/**
 * An assembly of many parts that interact mostly where they meet, which lets a search handle them a few at a time.
 *
 * @param <I> the joint's keys
 * @param <L> one load case's keys
 */
public interface Structured<I extends Record, L extends Record> extends Sizing<I, L> {
    /**
     * The options of the billed parts.
     *
     * @param <I> the joint's keys
     */
    interface Catalogue<I> {
        List<String> parts();

        int size(int part);

        /** The joint in which each part takes this option, or its last if it has fewer. */
        I withOption(int option);

        /** Whether nothing that {@code work} reports fails. */
        boolean passes(Consumer<AssemblyRequest> work);

        /** A fresh {@link Collector#scratch}. */
        Collector scratch();
    }

    /** Empty where no choice of parts could make the joint pass. */
    Optional<Structure> structure(Catalogue<I> catalogue, List<L> loads);

    /** Top-level keys that hold loads, where a choice would only pick the lightest. */
    List<String> fixedKeys();

    /** The same assembly without the checks of its joints, to show what they cost. */
    Sizing<I, L> membersAlone();

    static <I extends Record, L extends Record> Optional<Structured<I, L>> of(Sizing<I, L> sizing) {
        return sizing instanceof Structured<I, L> structured ? Optional.of(structured) : Optional.empty();
    }
}
