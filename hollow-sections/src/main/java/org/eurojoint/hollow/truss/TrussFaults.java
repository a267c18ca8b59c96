package org.eurojoint.hollow.truss;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.eurojoint.hollow.input.TrussInput;
import org.eurojoint.spi.Faults;
import org.eurojoint.text.Names;

/** What makes a truss impossible. */
final class TrussFaults {
    /** The stiffness matrix is dense. */
    private static final int MOST_NODES = 500;

    private final TrussInput input;
    private final Faults faults;
    private boolean sound = true;

    TrussFaults(TrussInput input, Faults faults) {
        this.input = input;
        this.faults = faults;
    }

    private void add(String key, String message) {
        sound = false;
        faults.add(key, message);
    }

    /** Returns whether the truss can be analysed. */
    boolean find() {
        if (input.gap().isPresent() && input.eccentricity().isPresent()) {
            add("eccentricity", "give either 'gap' or 'eccentricity'");
        }
        input.groups().forEach((name, group) -> {
            try {
                group.tube();
            } catch (IllegalArgumentException e) {
                add("groups." + name + ".section", String.valueOf(e.getMessage()));
            }
        });
        if (input.layout().isPresent()
                == (!input.nodes().isEmpty() || !input.members().isEmpty())) {
            add("layout", "give either 'layout', or 'nodes' and 'members'");
            return false;
        }
        if (input.layout().isPresent() && !isDrawable(input.layout().get())) {
            return false;
        }
        Frame.Keys keys = Frame.Keys.of(input);
        checkMembers(keys);
        keys.supports().keySet().forEach(node -> requireNode(keys, "supports." + node, node));
        input.noding().forEach((node, detail) -> {
            requireNode(keys, "noding." + node, node);
            if (detail.gap().isPresent() && detail.eccentricity().isPresent()) {
                add("noding." + node + ".eccentricity", "give either 'gap' or 'eccentricity'");
            }
        });
        input.cases().forEach((name, given) -> checkCase(keys, "cases." + name, given));
        if (keys.supports().isEmpty()) {
            add("supports", "missing: the nodes that are held, such as {A: pinned, B: roller}");
        }
        if (keys.nodes().size() > MOST_NODES) {
            add("nodes", "a truss may have up to " + MOST_NODES + " nodes");
        }
        if (sound && keys.nodes().values().stream().allMatch(point -> Double.isFinite(point.x() + point.y()))) {
            checkFrame(Frame.of(input));
        }
        return sound;
    }

    private boolean isDrawable(TrussInput.Pattern layout) {
        if (layout.panels() % 2 == 1 && (layout.type() == TrussInput.Web.PRATT || layout.rise() > 0)) {
            add("layout.panels", "a Pratt truss and a pitched one need an even number");
            return false;
        }
        if (layout.type() == TrussInput.Web.PRATT && layout.panels() == 2) {
            add("layout.panels", "a Pratt truss needs at least 4");
            return false;
        }
        return layout.panels() >= 2 && Double.isFinite(layout.span() + layout.depth() + layout.rise());
    }

    private void checkMembers(Frame.Keys keys) {
        Set<String> used = new HashSet<>();
        Set<Set<String>> pairs = new HashSet<>();
        for (int i = 0; i < keys.members().size(); i++) {
            TrussInput.Bar bar = keys.members().get(i);
            used.add(bar.group());
            if (input.layout().isEmpty()) {
                requireNode(keys, "members[" + i + "].from", bar.from());
                requireNode(keys, "members[" + i + "].to", bar.to());
                if (!pairs.add(new HashSet<>(List.of(bar.from(), bar.to())))) {
                    add("members[" + i + "]", "another member joins the same two nodes");
                }
            }
            if (!input.groups().containsKey(bar.group())) {
                add(
                        input.layout().isEmpty() ? "members[" + i + "].group" : "groups",
                        input.layout().isEmpty()
                                ? Names.unknown(
                                        "group", bar.group(), input.groups().keySet())
                                : "a layout needs 'top', 'bottom', and either 'braces' or 'ties' and 'struts'");
            }
        }
        input.groups().keySet().stream()
                .filter(group -> !used.contains(group))
                .forEach(group -> add("groups." + group, "no member belongs to it"));
        if (keys.members().isEmpty()) {
            add("members", "needs at least one member");
        }
    }

    private void checkCase(Frame.Keys keys, String key, TrussInput.Case given) {
        for (int i = 0; i < given.nodal().size(); i++) {
            requireNode(
                    keys, key + ".nodal[" + i + "].node", given.nodal().get(i).node());
        }
        for (int i = 0; i < given.line().size(); i++) {
            if (!input.groups().containsKey(given.line().get(i).on())) {
                add(
                        key + ".line[" + i + "].on",
                        Names.unknown(
                                "group",
                                given.line().get(i).on(),
                                input.groups().keySet()));
            }
        }
    }

    private void requireNode(Frame.Keys keys, String key, String node) {
        if (!keys.nodes().containsKey(node)) {
            add(key, Names.unknown("node", node, keys.nodes().keySet()));
        }
    }

    private void checkFrame(Frame frame) {
        for (String node : input.noding().keySet()) {
            if (Junction.recognise(frame, frame.indexOf(node))
                    .filter(junction -> junction.near() > 1)
                    .isEmpty()) {
                add("noding." + node, "needs a node with two or three braces on one face of a chord");
            }
        }
        for (int i = 0; i < frame.bars().size(); i++) {
            if (frame.bars().get(i).length() < 1) {
                add(
                        input.layout().isEmpty() ? "members[" + i + "]" : "layout",
                        "member " + frame.bars().get(i).name() + " is shorter than 1 mm");
            }
        }
        input.cases().forEach((name, given) -> {
            for (int i = 0; i < given.line().size(); i++) {
                checkLine(
                        frame,
                        "cases." + name + ".line[" + i + "]",
                        given.line().get(i));
            }
        });
        if (frame.nodes().stream().allMatch(node -> node.support().equals(Optional.of(TrussInput.Support.PINNED)))) {
            add("supports", "every node is held");
        }
        if (sound) {
            Stiffness.nominal(frame).looseNode().ifPresent(node -> {
                String name = frame.nodes().get(node).name();
                add(
                        input.layout().isEmpty() ? "nodes." + name : "layout",
                        "the truss is a mechanism: node " + name + " can move without straining any member");
            });
        }
    }

    /** A load that ended within a member would be partly lost. */
    private void checkLine(Frame frame, String key, TrussInput.Line line) {
        double[] limits =
                DoubleStream.concat(line.from().stream(), line.to().stream()).toArray();
        boolean carried = false;
        for (Frame.Bar bar : frame.bars()) {
            carried |= Loads.carries(frame, bar, line) && (line.qn() != 0 || line.qy() * bar.cos() != 0);
            double start = frame.nodes().get(bar.from()).x();
            double end = frame.nodes().get(bar.to()).x();
            for (double limit : limits) {
                if (bar.group().equals(line.on()) && limit > min(start, end) + 1 && limit < max(start, end) - 1) {
                    add(key, "it must start and end at a node, and not within member " + bar.name());
                }
            }
        }
        if (!carried && DoubleStream.of(limits).noneMatch(Double::isNaN)) {
            add(
                    key,
                    "it loads nothing: it needs 'qy' or 'qn', and a member of its group between 'from' and 'to', with a length on plan for 'qy'");
        }
    }
}
