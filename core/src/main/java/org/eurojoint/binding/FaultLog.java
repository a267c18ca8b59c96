package org.eurojoint.binding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eurojoint.document.JointDocument;
import org.eurojoint.document.Node;
import org.eurojoint.result.Fault;
import org.eurojoint.spi.Faults;

/** One joint's faults, each with its file and line. */
public final class FaultLog {
    private final JointDocument document;
    private final List<Fault> faults = new ArrayList<>();

    private Set<String> blamed = Set.of();

    public FaultLog(JointDocument document) {
        this.document = document;
    }

    int size() {
        return faults.size();
    }

    public void add(KeyPath path, int line, String message) {
        add(new Fault(document.source(), line, path.toString(), message));
    }

    public void add(Fault fault) {
        faults.add(fault);
        if (blamed.isEmpty()) {
            blamed = new HashSet<>();
        }
        blamed.add(fault.key());
    }

    /** For an assembly's own tests. A key that is already at fault is not blamed again. */
    public Faults under(KeyPath base) {
        return (key, message) -> {
            String path = key.isEmpty() ? base.toString() : base.key(key).toString();
            if (!isBlamed(path)) {
                add(new Fault(document.source(), lineOf(path), path, message));
            }
        };
    }

    public boolean isEmpty() {
        return faults.isEmpty();
    }

    public List<Fault> byLine() {
        return faults.stream().sorted(Comparator.comparingInt(Fault::line)).toList();
    }

    private boolean isBlamed(String path) {
        return blamed.contains(path)
                || IntStream.range(0, path.length())
                        .anyMatch(i -> ".[".indexOf(path.charAt(i)) >= 0 && blamed.contains(path.substring(0, i)));
    }

    /** The line of the key, or of the nearest enclosing one that the file has. */
    private int lineOf(String path) {
        Node node = document.keys();
        int line = node.line();
        for (String step : path.split("[.\\[\\]]+", -1)) {
            if (node instanceof Node.Mapping mapping) {
                Node.Entry entry = mapping.entry(step);
                if (entry == null) {
                    break;
                }
                node = entry.value();
                line = entry.line();
            } else if (node instanceof Node.Sequence list && step.matches("\\d{1,9}")) {
                int index = Integer.parseInt(step);
                if (index >= list.items().size()) {
                    break;
                }
                node = list.items().get(index);
                line = node.line();
            }
        }
        return line;
    }
}
