package org.eurojoint.cli.file;

import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eurojoint.Joint;
import org.eurojoint.document.JointDocument;
import org.eurojoint.document.Node;
import org.eurojoint.result.Fault;
import org.eurojoint.text.Names;

/** The joints in one file, and the faults that belong to none of them. */
public final class JointFile {
    private static final String JOINTS = "joints";
    private static final String FORMAT = "format";
    private static final String PROJECT = "project";
    private static final List<String> KEYS = List.of(FORMAT, PROJECT, JOINTS);

    private final String source;
    private final List<Joint> joints = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    private final List<String> notices = new ArrayList<>();
    private Optional<String> project = Optional.empty();

    private JointFile(String source) {
        this.source = source;
    }

    public static JointFile read(String name) {
        JointFile file = new JointFile(name);
        try {
            List<Node> documents = Yaml.parse(
                    TextFile.decode(TextFile.bytes(name), Set.of(), notice -> file.notices.add(name + ": " + notice)));
            if (documents.isEmpty()) {
                throw new UnreadableFile(1, "the file is empty");
            }
            documents.forEach(root -> file.take(root, documents.size() > 1));
        } catch (UnreadableFile e) {
            file.faults.add(e.toFault(name));
        }
        return file;
    }

    public String source() {
        return source;
    }

    public List<Joint> joints() {
        return joints;
    }

    public List<Fault> faults() {
        return faults;
    }

    /** What was guessed in reading it. */
    public List<String> notices() {
        return notices;
    }

    public Optional<String> project() {
        return project;
    }

    private void take(Node root, boolean oneOfMany) {
        if (root instanceof Node.Mapping keys) {
            project = project.or(() -> keys.text(PROJECT));
        }
        if (root instanceof Node.Mapping keys && keys.entry(JOINTS) != null) {
            takeProject(keys);
        } else {
            takeJoint(root, "", oneOfMany);
        }
    }

    private void takeJoint(Node node, String key, boolean oneOfMany) {
        if (node instanceof Node.Mapping keys) {
            String stem = new File(source).getName().replaceFirst("\\.[^.]*$", "");
            joints.add(new JointDocument(keys, source, oneOfMany ? stem + " " + (joints.size() + 1) : stem));
        } else {
            fault(node.line(), key, "expected a joint's keys, such as 'type: end-plate'");
        }
    }

    /** A stray key might have been meant for all joints, so then none is computed without it. */
    private void takeProject(Node.Mapping project) {
        int faultsBefore = faults.size();
        Set<String> seen = new HashSet<>();
        for (Node.Entry entry : project.entries()) {
            if (!KEYS.contains(entry.key())) {
                fault(
                        entry.line(),
                        entry.key(),
                        Names.unknown("key", entry.key(), KEYS) + "; other keys go in each joint");
            } else if (!seen.add(entry.key())) {
                fault(entry.line(), entry.key(), "repeated key");
            } else if (entry.key().equals(PROJECT) && !(entry.value() instanceof Node.Text)) {
                fault(entry.line(), PROJECT, "expected a text");
            } else if (entry.key().equals(FORMAT) && !isKnownFormat(entry.value())) {
                fault(entry.line(), FORMAT, "this release reads format " + JointDocument.FORMAT + " only");
            }
        }
        Node.Entry list = Objects.requireNonNull(project.entry(JOINTS));
        if (!(list.value() instanceof Node.Sequence items) || items.items().isEmpty()) {
            fault(list.line(), JOINTS, "expected a list of one or more joints");
        } else if (faults.size() == faultsBefore) {
            for (int i = 0; i < items.items().size(); i++) {
                takeJoint(items.items().get(i), JOINTS + "[" + i + "]", true);
            }
        }
    }

    private static boolean isKnownFormat(Node value) {
        return value instanceof Node.Text text && text.text().equals(Integer.toString(JointDocument.FORMAT));
    }

    private void fault(int line, String key, String message) {
        faults.add(new Fault(source, line, key, message));
    }
}
