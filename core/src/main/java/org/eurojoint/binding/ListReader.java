package org.eurojoint.binding;

import java.util.ArrayList;
import java.util.List;
import org.eurojoint.document.Node;

/** Reads a list of like values. */
record ListReader(Reader items) implements Reader {
    @Override
    public Object read(Node node, KeyPath path, FaultLog log) {
        if (!(node instanceof Node.Sequence list)) {
            return rejectKind(node, path, log, "a list in [ ]");
        }
        List<Object> values = new ArrayList<>();
        for (Node item : list.items()) {
            values.add(items.read(item, path.item(values.size()), log));
        }
        return List.copyOf(values);
    }

    @Override
    public Object unknown() {
        return List.of();
    }

    @Override
    public Shape shape() {
        return new Shape.ListOf(items.shape());
    }
}
