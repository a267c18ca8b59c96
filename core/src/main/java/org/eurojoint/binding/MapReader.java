package org.eurojoint.binding;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eurojoint.document.Node;

/** Reads like values under names of the user's own, in their order. */
record MapReader(Reader values) implements Reader {
    @Override
    public Object read(Node node, KeyPath path, FaultLog log) {
        if (!(node instanceof Node.Mapping keys)) {
            return rejectKind(node, path, log, "names, each with its value");
        }
        Map<String, Object> read = new LinkedHashMap<>();
        for (Node.Entry entry : keys.entries()) {
            if (read.put(entry.key(), values.read(entry.value(), path.key(entry.key()), log)) != null) {
                log.add(path.key(entry.key()), entry.line(), "repeated key");
            }
        }
        return Collections.unmodifiableMap(read);
    }

    @Override
    public Object unknown() {
        return Map.of();
    }

    @Override
    public Shape shape() {
        return new Shape.MapOf(values.shape());
    }
}
