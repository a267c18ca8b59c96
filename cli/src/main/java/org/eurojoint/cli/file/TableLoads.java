package org.eurojoint.cli.file;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eurojoint.Joint;
import org.eurojoint.document.JointDocument;
import org.eurojoint.document.Node;
import org.eurojoint.document.RejectedJoint;
import org.eurojoint.result.Fault;
import org.eurojoint.result.JointResult;

/** The rows that a table has for one joint. A joint with a row that cannot be read is not checked without it. */
public final class TableLoads {
    private static final Pattern LOAD_KEY = Pattern.compile("loads\\[(\\d+)]\\.?(.*)");

    final List<RowFormat.Case> cases = new ArrayList<>();
    final List<Fault> faults = new ArrayList<>();

    public int size() {
        return cases.size();
    }

    /** Runs {@code work} on the joint with these rows after its own load cases, and points their faults at the table. */
    public JointResult apply(Joint given, Function<Joint, JointResult> work) {
        JointDocument joint = (JointDocument) given;
        Node.Entry own = joint.keys().entry("loads");
        if (own != null && !(own.value() instanceof Node.Sequence)) {
            return work.apply(joint);
        }
        List<Node> inFile = own == null ? List.of() : ((Node.Sequence) own.value()).items();
        List<Node> loads = new AbstractList<>() {
            @Override
            public Node get(int index) {
                return index < inFile.size()
                        ? inFile.get(index)
                        : cases.get(index - inFile.size()).toNode();
            }

            @Override
            public int size() {
                return inFile.size() + cases.size();
            }
        };
        List<Node.Entry> entries = new ArrayList<>(joint.keys().entries());
        entries.remove(own);
        entries.add(new Node.Entry("loads", new Node.Sequence(loads, 0), own == null ? 0 : own.line()));
        JointResult result = work.apply(
                new JointDocument(new Node.Mapping(entries, joint.keys().line()), joint.source(), joint.defaultName()));
        List<Fault> all = Stream.concat(
                        result.faults().stream().map(fault -> placed(fault, inFile.size())), faults.stream())
                .toList();
        return all.isEmpty()
                ? result
                : new RejectedJoint(result.name(), result.type(), result.edition(), result.annex(), all);
    }

    private Fault placed(Fault fault, int inFile) {
        Matcher key = LOAD_KEY.matcher(fault.key());
        int row = key.matches() ? Integer.parseInt(key.group(1)) - inFile : -1;
        return row < 0 ? fault : new Fault(cases.get(row).source(), fault.line(), key.group(2), fault.message());
    }
}
