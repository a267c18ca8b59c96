package org.eurojoint.engine;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A list that its readers cannot change, so a result needs neither a copy nor a wrapper of it. Most stay empty, and cost no array. */
final class GrowingList<T> extends AbstractList<T> implements RandomAccess {
    private static final Object[] NONE = {};

    private Object[] items = NONE;
    private int size;

    void append(T item) {
        if (size == items.length) {
            items = size == 0 ? new Object[12] : Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    @Override
    @SuppressWarnings("unchecked") // only a T is appended
    public T get(int index) {
        return (T) items[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean contains(@Nullable Object item) {
        for (int i = 0; i < size; i++) {
            if (items[i].equals(item)) {
                return true;
            }
        }
        return false;
    }
}
