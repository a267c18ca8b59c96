package org.eurojoint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eurojoint.binding.MaterialKeys;
import org.eurojoint.document.Node;
import org.eurojoint.material.BeamSection;
import org.eurojoint.material.BoltSize;
import org.eurojoint.material.ISection;
import org.eurojoint.material.Steel;
import org.jspecify.annotations.Nullable;

/**
 * The base of every builder. A builder writes the same keys as a joint file, so both are validated by the same code
 * and give the same faults. Lengths are in mm, stresses in N/mm² and angles in degrees.
 *
 * @param <B> the builder itself
 */
public abstract class Keys<B extends Keys<B>> {
    private final List<Node.Entry> entries = new ArrayList<>();

    protected Keys() {}

    /** Leaves a key of this block, named as in a joint file, for {@link Eurojoint#optimise} to choose. */
    public final B oneOf(String key, String... options) {
        return choose(key, Arrays.stream(options).map(option -> new Node.Text(option, 0)));
    }

    /** The same for a number. */
    public final B oneOf(String key, double... options) {
        return choose(key, Arrays.stream(options).mapToObj(Node.Numeral::new));
    }

    /** The same for a whole block. */
    public final B oneOf(String key, List<? extends Keys<?>> options) {
        return choose(key, options.stream().map(option -> ((Keys<?>) option).toNode()));
    }

    /** Sets a number, in the joint file's unit. */
    protected final B set(String key, double value) {
        return put(key, new Node.Numeral(value));
    }

    protected final B set(String key, String value) {
        return put(key, new Node.Text(value, 0));
    }

    protected final B set(String key, boolean value) {
        return set(key, Boolean.toString(value));
    }

    protected final B set(String key, Keys<?> nested) {
        return put(key, nested.toNode());
    }

    protected final B set(String key, Steel steel) {
        return put(key, MaterialKeys.write(steel));
    }

    protected final B set(String key, ISection section) {
        return put(key, MaterialKeys.write(section));
    }

    protected final B set(String key, BeamSection section) {
        return put(key, MaterialKeys.write(section));
    }

    protected final B set(String key, BoltSize size) {
        return put(key, MaterialKeys.write(size));
    }

    protected final B setList(String key, double... values) {
        List<Node> items = new ArrayList<>();
        for (double value : values) {
            items.add(new Node.Numeral(value));
        }
        return put(key, new Node.Sequence(items, 0));
    }

    /** Adds one more item to the list under {@code key}. */
    protected final B append(String key, Keys<?> item) {
        List<Node> items = new ArrayList<>();
        if (existing(key) instanceof Node.Sequence earlier) {
            items.addAll(earlier.items());
        }
        items.add(item.toNode());
        return put(key, new Node.Sequence(items, 0));
    }

    /** Sets one number in the mapping under {@code key}, and keeps the rest of it. */
    protected final B setWithin(String key, String innerKey, double value) {
        return putWithin(key, innerKey, new Node.Numeral(value));
    }

    /** Sets one text in the mapping under {@code key}, and keeps the rest of it. */
    protected final B setWithin(String key, String innerKey, String value) {
        return putWithin(key, innerKey, new Node.Text(value, 0));
    }

    /** Sets one mapping in the mapping under {@code key}, and keeps the rest of it. */
    protected final B setWithin(String key, String innerKey, Keys<?> nested) {
        return putWithin(key, innerKey, nested.toNode());
    }

    final Node.Mapping toNode() {
        return new Node.Mapping(List.copyOf(entries), 0);
    }

    private B choose(String key, Stream<Node> options) {
        return put(
                key, new Node.Mapping(List.of(new Node.Entry("one_of", new Node.Sequence(options.toList(), 0), 0)), 0));
    }

    private B putWithin(String key, String innerKey, Node value) {
        List<Node.Entry> inner = new ArrayList<>();
        if (existing(key) instanceof Node.Mapping earlier) {
            inner.addAll(earlier.entries());
        }
        replace(inner, innerKey, value);
        return put(key, new Node.Mapping(inner, 0));
    }

    private @Nullable Node existing(String key) {
        Node.Entry entry = new Node.Mapping(entries, 0).entry(key);
        return entry == null ? null : entry.value();
    }

    private B put(String key, Node value) {
        replace(entries, key, value);
        return self();
    }

    @SuppressWarnings("unchecked") // B is the subclass itself
    private B self() {
        return (B) this;
    }

    private static void replace(List<Node.Entry> entries, String key, Node value) {
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (entries.get(i).key().equals(key)) {
                entries.remove(i);
            }
        }
        entries.add(new Node.Entry(key, value, 0));
    }
}
