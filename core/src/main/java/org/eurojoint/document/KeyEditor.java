package org.eurojoint.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds and sets values by a path such as {@code plates[1].edges.top}. */
public final class KeyEditor {
    private KeyEditor() {}

    public static Optional<Node> find(Node root, String path) {
        Node node = root;
        for (String step : steps(path)) {
            node = child(node, step);
        }
        return Optional.ofNullable(node);
    }

    /** A copy with this value, and with any block on the way to it that was missing. */
    public static Node.Mapping with(Node.Mapping root, String path, Node value) {
        return (Node.Mapping) with(root, steps(path), value);
    }

    private static Node with(@Nullable Node node, List<String> steps, Node value) {
        if (steps.isEmpty()) {
            return value;
        }
        String step = steps.get(0);
        Node earlier = child(node, step);
        Node changed = with(earlier, steps.subList(1, steps.size()), value);
        if (node instanceof Node.Sequence list && earlier != null) {
            List<Node> items = new ArrayList<>(list.items());
            items.set(Integer.parseInt(step), changed);
            return new Node.Sequence(items, list.line());
        }
        MappingDraft keys = MappingDraft.of(node);
        keys.put(step, changed);
        return keys.toMapping();
    }

    private static @Nullable Node child(@Nullable Node node, String step) {
        if (node instanceof Node.Sequence list && step.matches("\\d{1,6}")) {
            int index = Integer.parseInt(step);
            return index < list.items().size() ? list.items().get(index) : null;
        }
        Node.Entry entry = node instanceof Node.Mapping keys ? keys.entry(step) : null;
        return entry == null ? null : entry.value();
    }

    private static List<String> steps(String path) {
        return List.of(path.replace("]", "").replace('[', '.').split("\\.", -1));
    }
}
