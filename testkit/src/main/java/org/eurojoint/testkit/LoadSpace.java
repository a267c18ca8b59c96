package org.eurojoint.testkit;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eurojoint.CheckOptions;
import org.eurojoint.Eurojoint;
import org.eurojoint.Joint;
import org.eurojoint.binding.Shape;
import org.eurojoint.binding.Vocabulary;
import org.eurojoint.document.JointDocument;
import org.eurojoint.document.KeyEditor;
import org.eurojoint.document.Node;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Detail;
import org.eurojoint.result.JointResult;
import org.eurojoint.trace.Unit;

/** The load cases that a joint could have: its first, with other values for the forces that it gives. */
final class LoadSpace {
    /** A trace of a force or a moment, in the file's units. */
    static final double TRACE = 0.001;

    private record Force(String path, double size, boolean takesEitherSign) {}

    private final Eurojoint engine;
    private final CheckOptions options;
    private final JointDocument joint;
    private final Node.Mapping model;
    private final List<Force> forces = new ArrayList<>();

    LoadSpace(Eurojoint engine, Joint joint, CheckOptions options) {
        this.engine = engine;
        this.options = options;
        this.joint = (JointDocument) joint;
        model = KeyEditor.find(this.joint.keys(), "loads[0]").orElse(null) instanceof Node.Mapping first
                ? first
                : new Node.Mapping(List.of(), 0);
        findForces(
                model,
                Vocabulary.of(engine).loadCase(this.joint.keys().text("type").orElse("")),
                "");
    }

    private void findForces(Node node, Shape shape, String path) {
        if (shape instanceof Shape.Block block && node instanceof Node.Mapping keys) {
            for (Shape.Field field : block.fields()) {
                Node.Entry entry = keys.entry(field.name());
                if (entry != null) {
                    findForces(entry.value(), field.shape(), (path.isEmpty() ? "" : path + ".") + field.name());
                }
            }
        } else if (shape instanceof Shape.ListOf list && node instanceof Node.Sequence items) {
            for (int i = 0; i < items.items().size(); i++) {
                findForces(items.items().get(i), list.items(), path + "[" + i + "]");
            }
        } else if (shape instanceof Shape.Quantity quantity
                && Set.of(Unit.FORCE, Unit.MOMENT, Unit.LINE_LOAD).contains(quantity.unit())
                && node instanceof Node.Numeral number
                && number.value() != 0) {
            forces.add(new Force(path, abs(number.value()), quantity.least() < 0));
        }
    }

    int size() {
        return forces.size();
    }

    String name(int force) {
        return forces.get(force).path();
    }

    boolean takesEitherSign(int force) {
        return forces.get(force).takesEitherSign();
    }

    double sizeOf(int force) {
        return forces.get(force).size();
    }

    /** Loads in which each force is zero or of either sign, scaled so that most use the joint well. Those that it refuses are left out. */
    List<double[]> sample(Random random, int count) {
        List<double[]> loads = new ArrayList<>();
        for (int i = 0; i < count && size() > 0; i++) {
            double[] load = new double[size()];
            Arrays.setAll(
                    load,
                    force -> random.nextInt(3) == 0
                            ? 0
                            : sizeOf(force)
                                    * random.nextDouble()
                                    * (takesEitherSign(force) && random.nextBoolean() ? -1 : 1));
            List<CaseResult> tried = check(List.of(load), Detail.BRIEF);
            if (!tried.isEmpty()) {
                double used = tried.get(0).utilisation().orElse(0);
                loads.add(used > 0.01 && used < 100 ? times(load, (0.5 + 0.55 * random.nextDouble()) / used) : load);
            }
        }
        return loads;
    }

    static double[] times(double[] load, double factor) {
        return Arrays.stream(load).map(force -> factor * force).toArray();
    }

    static double[] with(double[] load, int force, double value) {
        double[] changed = load.clone();
        changed[force] = value;
        return changed;
    }

    /** Empty if the joint refuses one of them as input. */
    List<CaseResult> check(List<double[]> loads, Detail detail) {
        List<Node> cases = new ArrayList<>();
        for (double[] load : loads) {
            Node.Mapping keys = model;
            for (int force = 0; force < load.length; force++) {
                keys = KeyEditor.with(keys, name(force), new Node.Numeral(load[force]));
            }
            cases.add(keys);
        }
        Node.Mapping keys = KeyEditor.with(joint.keys(), "loads", new Node.Sequence(cases, 0));
        JointResult result =
                engine.check(new JointDocument(keys, joint.source(), joint.defaultName()), options.withDetail(detail));
        Contracts.require(
                result.faults().stream().noneMatch(fault -> fault.key().isEmpty()),
                "a load trips the joint: " + result.faults());
        return result.cases();
    }

    /** A force by its key, in the file's units; zero if the load does not give it. */
    double value(double[] load, String key) {
        return IntStream.range(0, size())
                .filter(force -> name(force).equals(key))
                .mapToDouble(force -> load[force])
                .sum();
    }

    String describe(double[] load) {
        return IntStream.range(0, size())
                .mapToObj(force -> name(force) + ": " + load[force])
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
