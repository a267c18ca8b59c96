package org.eurojoint.springs;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What components may find in one layout: its parts, then the records of their own keys. */
final class Parts {
    private final Object[] parts;

    /** A failing test for an interface is slow, so the last such answer is kept. */
    private @Nullable Class<?> lastType;

    private @Nullable Object lastPart;

    Parts(List<Object> ofLayout, List<Object> inputs) {
        parts = inputs.isEmpty()
                ? ofLayout.toArray()
                : Stream.concat(ofLayout.stream(), inputs.stream()).toArray();
    }

    <T> @Nullable T first(Class<T> type) {
        if (Modifier.isFinal(type.getModifiers())) {
            for (Object candidate : parts) {
                if (candidate.getClass() == type) {
                    return type.cast(candidate);
                }
            }
            return null;
        }
        if (type != lastType) {
            lastType = type;
            lastPart = null;
            for (int i = 0; i < parts.length && lastPart == null; i++) {
                lastPart = type.isInstance(parts[i]) ? parts[i] : null;
            }
        }
        return type.cast(lastPart);
    }
}
