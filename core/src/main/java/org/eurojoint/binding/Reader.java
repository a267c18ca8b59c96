package org.eurojoint.binding;

import org.eurojoint.document.Node;

/** Turns a node into a value of one type. */
interface Reader {
    /** The value, or {@link #unknown()} after logging why not. */
    Object read(Node node, KeyPath path, FaultLog log);

    /** A stand-in for an unreadable value, with NaN for its numbers, so that validation can go on. */
    Object unknown();

    Shape shape();

    default Object reject(Node node, KeyPath path, FaultLog log, String message) {
        log.add(path, node.line(), message);
        return unknown();
    }

    default Object rejectKind(Node node, KeyPath path, FaultLog log, String wanted) {
        String found = "a number";
        if (node instanceof Node.Text text) {
            found = text.text().isEmpty() ? "no value" : "'" + text.text() + "'";
        } else if (node instanceof Node.Sequence) {
            found = "a list";
        } else if (node instanceof Node.Mapping) {
            found = "keys";
        }
        return reject(node, path, log, "expected " + wanted + ", found " + found);
    }
}
