package org.eurojoint.binding;

import java.util.List;
import org.eurojoint.document.Node;

/** Reads a list of like values. */
record ListReader(Reader items) implements Reader {
    @Override
    public Object read(Node node, KeyPath path, FaultLog log) {
        if (!(node instanceof Node.Sequence list)) {
            return rejectKind(node, path, log, "a list in [ ]");
        }
        Object[] values = new Object[list.items().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = items.read(list.items().get(i), path.item(i), log);
        }
        return List.of(values);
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
