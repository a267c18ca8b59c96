package org.eurojoint.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A default that could favour a pass, with the key that would settle it. Immutable: each method returns a changed copy.
 *
 * <p>A result lists it only where the joint leaves that key out. To learn whether a pass relies on it, the engine checks the
 * joint again with the key at its adverse value. One that has no such value counts as relied on.
 */
public final class Assumption {
    /** A key's path, and its value as a joint file would spell it. */
    public record Setting(String key, String value) {
        @Override
        public String toString() {
            return key + ": " + value;
        }
    }

    private final String key;
    private final String assumed;
    private final List<Setting> adverse;

    private Assumption(String key, String assumed, List<Setting> adverse) {
        this.key = Objects.requireNonNull(key);
        this.assumed = Objects.requireNonNull(assumed);
        this.adverse = adverse;
    }

    /**
     * An assumption with no adverse value yet.
     *
     * @param key a path in the joint file, such as {@code column.above} or {@code braces[0].weld}
     * @param assumed a sentence that says what is taken to be so
     */
    public static Assumption of(String key, String assumed) {
        return new Assumption(key, assumed, List.of());
    }

    /** With the worst value that the key could well have, in the joint file's unit. */
    public Assumption withAdverse(double value) {
        return withAdverse(key, value);
    }

    public Assumption withAdverse(boolean value) {
        return withAdverse(key, Boolean.toString(value));
    }

    public Assumption withAdverse(String value) {
        return withAdverse(key, value);
    }

    /** With one more adverse value, of a key named by its whole path: for a block, or for keys that go together. */
    public Assumption withAdverse(String path, double value) {
        return withAdverse(path, value == (long) value ? Long.toString((long) value) : Double.toString(value));
    }

    public Assumption withAdverse(String path, String value) {
        List<Setting> settings = new ArrayList<>(adverse);
        settings.add(new Setting(path, value));
        return new Assumption(key, assumed, List.copyOf(settings));
    }

    public String key() {
        return key;
    }

    public String assumed() {
        return assumed;
    }

    /** What the adverse case changes in the joint file; empty if there is none to try. */
    public List<Setting> adverse() {
        return adverse;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Assumption that
                && key.equals(that.key)
                && assumed.equals(that.assumed)
                && adverse.equals(that.adverse);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    public String toString() {
        return key + ": " + assumed;
    }
}
