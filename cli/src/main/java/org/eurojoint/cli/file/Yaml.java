package org.eurojoint.cli.file;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eurojoint.document.Node;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Parses YAML, and so JSON, into nodes with line numbers. Scalars stay text, so that {@code NO} is no boolean and
 * {@code 8.8} no number until a key's type says so.
 */
final class Yaml {
    private static final int DEEPEST = 50;
    private static final int LONGEST = 10_000;

    /** Counts every use of an alias in full, which bounds what a small file can expand to. */
    private static final long MOST_NODES = 5_000_000;

    private record Anchored(Node node, long size) {}

    private final ParserImpl parser;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long nodes;

    private Yaml(String text) {
        // The reader copies a token at each refill, so a small buffer would take minutes over a very long one.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(min(text.length() + 2, 1 << 20))
                .build();
        parser = new ParserImpl(settings, new StreamReader(settings, text));
    }

    /** The root of each document that is not empty. */
    static List<Node> parse(String text) throws UnreadableFile {
        // JSON may be indented with tabs, which the scanner refuses; a JSON string cannot hold a raw one.
        String spaced = text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text;
        // Text copied from a web page has no-break spaces, which YAML would take as part of a key or a number.
        spaced = spaced.replace('\u00A0', ' ');
        try {
            return new Yaml(spaced).documents();
        } catch (MarkedYamlEngineException e) {
            String context = e.getContext() == null || e.getContext().isEmpty()
                    ? ""
                    : " (" + e.getContext()
                            + e.getContextMark()
                                    .map(mark -> " from line " + (mark.getLine() + 1))
                                    .orElse("") + ")";
            throw new UnreadableFile(lineOf(e.getProblemMark()), "not valid YAML or JSON: " + e.getProblem() + context);
        } catch (YamlEngineException e) {
            throw new UnreadableFile(0, "not valid YAML or JSON: " + e.getMessage());
        }
    }

    private List<Node> documents() throws UnreadableFile {
        List<Node> roots = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.StreamEnd)) {
            if (parser.next().getEventId() == Event.ID.DocumentStart) {
                Node root = node(0);
                if (!(root instanceof Node.Text text && text.text().isEmpty())) {
                    roots.add(root);
                }
            }
        }
        return roots;
    }

    private Node node(int depth) throws UnreadableFile {
        Event event = parser.next();
        int line = lineOf(event.getStartMark());
        if (depth > DEEPEST) {
            throw new UnreadableFile(line, "nested more than " + DEEPEST + " levels deep");
        }
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw new UnreadableFile(
                        line, "no anchor &" + alias.getAlias().getValue() + " is complete before this alias");
            }
            count(anchored.size(), line);
            return anchored.node();
        }
        long before = nodes;
        count(1, line);
        if (event instanceof ScalarEvent scalar && scalar.getValue().length() > LONGEST) {
            throw new UnreadableFile(line, "a value is longer than " + LONGEST + " characters");
        }
        Node node = event instanceof ScalarEvent scalar
                ? new Node.Text(scalar.getValue().strip(), line)
                : event.getEventId() == Event.ID.SequenceStart ? sequence(depth, line) : mapping(depth, line);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, nodes - before)));
        return node;
    }

    private Node sequence(int depth, int line) throws UnreadableFile {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth + 1));
        }
        parser.next();
        return new Node.Sequence(items, line);
    }

    private Node mapping(int depth, int line) throws UnreadableFile {
        List<Node.Entry> entries = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            Node key = node(depth + 1);
            if (!(key instanceof Node.Text text)) {
                throw new UnreadableFile(key.line(), "a key must be a plain name");
            }
            entries.add(new Node.Entry(text.text(), node(depth + 1), text.line()));
        }
        parser.next();
        return new Node.Mapping(entries, line);
    }

    private void count(long more, int line) throws UnreadableFile {
        nodes += more;
        if (nodes > MOST_NODES) {
            throw new UnreadableFile(
                    line, "with its aliases expanded, the file holds more than " + MOST_NODES + " values");
        }
    }

    private static int lineOf(Optional<Mark> mark) {
        return mark.map(at -> at.getLine() + 1).orElse(0);
    }
}
