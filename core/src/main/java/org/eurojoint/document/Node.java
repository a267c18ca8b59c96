package org.eurojoint.document;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A joint as it was written, in a file or through a builder, before anything is known to be valid. */
public sealed interface Node {
    /** From 1; 0 for a joint built in Java. */
    int line();

    /** Text, which a key's type may read as a number or a name. Empty for a key with no value. */
    record Text(String text, int line) implements Node {}

    /** A number from a builder or a table, in the file's unit. */
    record Numeral(double value, int line) implements Node {
        public Numeral(double value) {
            this(value, 0);
        }
    }

    record Sequence(List<Node> items, int line) implements Node {}

    /**
     * Keys in their order, repeated ones included. It remembers what it was read into, since a search, a comparison and a
     * YAML alias all read one block many times.
     */
    final class Mapping implements Node {
        private record Reading(
                Object reader,
                @Nullable Object context,
                Object value,
                @Nullable Reading earlier) {}

        private final Entry[] entries;
        private final int line;

        /** Threads that race here only read the block again. */
        private @Nullable Reading latest;

        public Mapping(List<Entry> entries, int line) {
            this(entries.toArray(new Entry[0]), line);
        }

        /** The array is not copied. */
        Mapping(Entry[] entries, int line) {
            this.entries = entries;
            this.line = line;
        }

        public List<Entry> entries() {
            return Collections.unmodifiableList(Arrays.asList(entries));
        }

        public int size() {
            return entries.length;
        }

        public Entry entry(int index) {
            return entries[index];
        }

        @Override
        public int line() {
            return line;
        }

        @SuppressWarnings("ReferenceEquality") // readers and contexts are made once
        public @Nullable Object recall(Object reader, @Nullable Object context) {
            for (Reading reading = latest; reading != null; reading = reading.earlier()) {
                if (reading.reader() == reader && reading.context() == context) {
                    return reading.value();
                }
            }
            return null;
        }

        /** It keeps the last two readings: a joint's common keys, and its type's. */
        public void remember(Object reader, @Nullable Object context, Object value) {
            Reading last = latest;
            latest = new Reading(
                    reader,
                    context,
                    value,
                    last == null || last.earlier() == null
                            ? last
                            : new Reading(last.reader(), last.context(), last.value(), null));
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Mapping that && line == that.line && Arrays.equals(entries, that.entries);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(entries);
        }

        @Override
        public String toString() {
            return Arrays.toString(entries);
        }

        public @Nullable Entry entry(String key) {
            for (Entry entry : entries) {
                if (entry.key().equals(key)) {
                    return entry;
                }
            }
            return null;
        }

        /** Whether the key of this entry, one of its own, has been given before it. */
        @SuppressWarnings("ReferenceEquality") // a key repeated on one line with one value is equal to the first
        public boolean repeats(Entry entry) {
            return entry(entry.key()) != entry;
        }

        /** The value of a key that holds a text. */
        public Optional<String> text(String key) {
            Entry entry = entry(key);
            return entry != null && entry.value() instanceof Text text ? Optional.of(text.text()) : Optional.empty();
        }
    }

    record Entry(String key, Node value, int line) {}
}
