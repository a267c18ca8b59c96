package org.eurojoint.document;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A builder's keys so far, each once, in the order in which they were last set. */
public final class MappingDraft {
    private Node.Entry[] entries = new Node.Entry[6];
    private int size;

    /** One bit for each key's hash, so that a new key is seldom sought. */
    private long hashes;

    public static MappingDraft of(@Nullable Node earlier) {
        MappingDraft draft = new MappingDraft();
        if (earlier instanceof Node.Mapping keys) {
            keys.entries().forEach(entry -> draft.put(entry.key(), entry.value()));
        }
        return draft;
    }

    public @Nullable Node get(String key) {
        int index = indexOf(key);
        return index < 0 ? null : entries[index].value();
    }

    public void put(String key, Node value) {
        long bit = 1L << key.hashCode();
        int index = (hashes & bit) == 0 ? -1 : indexOf(key);
        if (index >= 0) {
            size--;
            System.arraycopy(entries, index + 1, entries, index, size - index);
        } else if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        hashes |= bit;
        entries[size++] = new Node.Entry(key, value, 0);
    }

    /** Later changes do not reach it. */
    public Node.Mapping toMapping() {
        return new Node.Mapping(Arrays.copyOf(entries, size), 0);
    }

    /** The same with one more entry, which the draft does not keep. */
    public Node.Mapping toMappingWith(String key, Node value) {
        Node.Entry[] all = Arrays.copyOf(entries, size + 1);
        all[size] = new Node.Entry(key, value, 0);
        return new Node.Mapping(all, 0);
    }

    private int indexOf(String key) {
        for (int i = size - 1; i >= 0; i--) {
            if (entries[i].key().equals(key)) {
                return i;
            }
        }
        return -1;
    }
}
