package org.eurojoint.binding;

import java.util.Collections;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The places of a record's keys. It is a map without its boxes and chains, since every key of every joint is sought here. */
final class KeyIndex {
    private final Set<String> names;
    private final @Nullable String[] keys;
    private final int[] places;

    /** The places follow the order of {@code names}. */
    KeyIndex(Set<String> names) {
        this.names = Collections.unmodifiableSet(names);
        keys = new String[Integer.highestOneBit(8 * names.size() + 1)];
        places = new int[keys.length];
        int place = 0;
        for (String name : names) {
            int slot = slotOf(name);
            // A builder's keys are literals, which then match by identity.
            keys[slot] = name.intern();
            places[slot] = place++;
        }
    }

    Set<String> names() {
        return names;
    }

    /** -1 for a key that is not among them. */
    int placeOf(String key) {
        int slot = slotOf(key);
        return keys[slot] == null ? -1 : places[slot];
    }

    private int slotOf(String key) {
        int slot = key.hashCode() & (keys.length - 1);
        while (keys[slot] != null && !key.equals(keys[slot])) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }
}
