package org.eurojoint.springs;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What components may find in one layout: its parts, then the records of their own keys. */
final class Parts {
    private final Object[] parts;

    /** A failing test for an interface is slow, so the last such answer is kept. */
    private @Nullable Class<?> lastType;

    private int lastIndex;

    Parts(List<Object> ofLayout, List<Object> inputs) {
        parts = inputs.isEmpty()
                ? ofLayout.toArray()
                : Stream.concat(ofLayout.stream(), inputs.stream()).toArray();
    }

    Object get(int index) {
        return parts[index];
    }

    /** Of the first part of this type; -1 if there is none. */
    int indexOf(Class<?> type) {
        if (Modifier.isFinal(type.getModifiers())) {
            for (int i = 0; i < parts.length; i++) {
                if (parts[i].getClass() == type) {
                    return i;
                }
            }
            return -1;
        }
        if (type != lastType) {
            lastType = type;
            lastIndex = -1;
            for (int i = 0; i < parts.length && lastIndex < 0; i++) {
                lastIndex = type.isInstance(parts[i]) ? i : -1;
            }
        }
        return lastIndex;
    }

    /** The {@link Reads} of the parts that differ; all of them if a search by type could end elsewhere. */
    int changedSince(Parts earlier) {
        if (parts.length != earlier.parts.length) {
            return Reads.ALL;
        }
        int changed = 0;
        for (int i = 0; i < parts.length; i++) {
            if (parts[i].getClass() != earlier.parts[i].getClass()) {
                return Reads.ALL;
            }
            changed |= Objects.equals(parts[i], earlier.parts[i]) ? 0 : Reads.part(i);
        }
        return changed;
    }
}
