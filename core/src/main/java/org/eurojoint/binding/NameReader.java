package org.eurojoint.binding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eurojoint.document.Node;
import org.eurojoint.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Reads a value that goes by a name, and possibly also by its dimensions.
 *
 * @param lookup throws IllegalArgumentException with the message for the user
 */
record NameReader(
        String wanted,
        Function<String, Object> lookup,
        Object unknown,
        @Nullable Reader spelledOut,
        Supplier<List<?>> known)
        implements Reader {
    static NameReader oneOf(String what, List<?> constants) {
        Map<String, Object> byName = new HashMap<>();
        constants.forEach(constant -> byName.put(Names.fold(constant.toString()), constant));
        constants.forEach(constant -> byName.put(constant.toString(), constant));
        List<String> names = constants.stream().map(Object::toString).toList();
        Function<String, Object> lookup = name -> {
            Object exact = byName.get(name);
            Object constant = exact != null ? exact : byName.get(Names.fold(name));
            if (constant == null) {
                throw new IllegalArgumentException(Names.unknown(what, name, names));
            }
            return constant;
        };
        return new NameReader("one of " + String.join(", ", names), lookup, constants.get(0), null, () -> constants);
    }

    @Override
    public Object read(Node node, KeyPath path, FaultLog log) {
        try {
            if (node instanceof Node.Text text && !text.text().isEmpty()) {
                return lookup.apply(text.text());
            }
            if (node instanceof Node.Mapping && spelledOut != null) {
                return ((MaterialKeys.Dimensions) spelledOut.read(node, path, log)).toValue();
            }
        } catch (IllegalArgumentException e) {
            return reject(node, path, log, String.valueOf(e.getMessage()));
        }
        return rejectKind(node, path, log, wanted);
    }

    /** Null where {@link #read} would log a fault. */
    @Nullable
    Object find(String name) {
        try {
            return name.isEmpty() ? null : lookup.apply(name);
        } catch (IllegalArgumentException e) {
            return null;
        }
    }

    @Override
    public Shape shape() {
        List<String> names = known.get().stream().map(Object::toString).toList();
        return new Shape.Name(
                names,
                spelledOut == null && !names.isEmpty(),
                spelledOut == null ? List.of() : List.of(spelledOut.shape()));
    }
}
