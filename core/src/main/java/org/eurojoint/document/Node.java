package org.eurojoint.document;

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

    /** Keys in their order, repeated ones included. */
    record Mapping(List<Entry> entries, int line) implements Node {
        public @Nullable Entry entry(String key) {
            for (Entry entry : entries) {
                if (entry.key().equals(key)) {
                    return entry;
                }
            }
            return null;
        }

        /** The value of a key that holds a text. */
        public Optional<String> text(String key) {
            Entry entry = entry(key);
            return entry != null && entry.value() instanceof Text text ? Optional.of(text.text()) : Optional.empty();
        }
    }

    record Entry(String key, Node value, int line) {}
}
