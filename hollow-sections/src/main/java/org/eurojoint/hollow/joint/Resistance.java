package org.eurojoint.hollow.joint;

import java.util.List;
import org.eurojoint.trace.Clause;

/** A design resistance, a force or a moment, in one mode. */
record Resistance(Mode mode, Clause clause, double value) {
    Resistance citing(Clause source) {
        return new Resistance(mode, source, value);
    }

    /** Adds a mode, or where the list has it already, keeps the lesser. */
    static void keepLesser(List<Resistance> modes, Resistance candidate) {
        modes.removeIf(known -> known.mode == candidate.mode && known.value > candidate.value);
        if (modes.stream().noneMatch(known -> known.mode == candidate.mode)) {
            modes.add(candidate);
        }
    }

    static Resistance least(List<Resistance> modes) {
        Resistance least = modes.get(0);
        for (int i = 1; i < modes.size(); i++) {
            Resistance mode = modes.get(i);
            least = mode.value < least.value ? mode : least;
        }
        return least;
    }
}
