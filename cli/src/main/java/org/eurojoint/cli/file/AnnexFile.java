package org.eurojoint.cli.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eurojoint.PluginException;
import org.eurojoint.binding.Binder;
import org.eurojoint.binding.FaultLog;
import org.eurojoint.binding.KeyPath;
import org.eurojoint.document.JointDocument;
import org.eurojoint.document.Node;
import org.eurojoint.result.Fault;
import org.eurojoint.result.Parameter;
import org.eurojoint.result.Source;
import org.eurojoint.spi.Bindings;
import org.eurojoint.spi.Edition;
import org.eurojoint.spi.Key;
import org.eurojoint.spi.NationalAnnex;

/** An annex of numbers alone, read from a YAML or JSON file. */
public final class AnnexFile implements NationalAnnex {
    private static final String FACTORS = "factors";

    record Heading(
            @Key(doc = "the version of the file format", max = JointDocument.FORMAT, orElse = "1")
            int format,

            @Key(doc = "the value of 'annex' in a joint file")
            String id,

            @Key(doc = "its name in listings") String title,

            @Key(doc = "the issue that the values belong to")
            String date,

            @Key(doc = "where the values come from") String source,

            @Key(doc = "how well that is confirmed", orElse = "read")
            Source.Confidence confirmed,

            @Key(name = "extends", doc = "the annex whose choices stand wherever this one makes none")
            Optional<String> basedOn) {}

    private final String file;
    private final Heading heading;
    private final Map<Parameter, Double> values;

    private AnnexFile(String file, Heading heading, Map<Parameter, Double> values) {
        this.file = file;
        this.heading = heading;
        this.values = values;
    }

    /**
     * Reads a file that may set the given parameters.
     *
     * @throws PluginException with all the file's faults
     */
    public static AnnexFile read(String name, List<Parameter> known) {
        try {
            List<Node> documents = Yaml.parse(TextFile.read(name));
            if (documents.size() != 1 || !(documents.get(0) instanceof Node.Mapping keys)) {
                throw new UnreadableFile(1, "expected one annex's keys, such as 'id: XX'");
            }
            return bind(name, keys, known);
        } catch (UnreadableFile e) {
            throw new PluginException(e.toFault(name).toString(), e);
        }
    }

    private static AnnexFile bind(String name, Node.Mapping keys, List<Parameter> known) {
        FaultLog log = new FaultLog(new JointDocument(keys, name, ""));
        Heading heading = Binder.read(Heading.class, keys, KeyPath.ROOT, Set.of(FACTORS), log);
        Node.Entry factors = keys.entry(FACTORS);
        Map<Parameter, Double> values = new LinkedHashMap<>();
        if (factors == null) {
            log.add(KeyPath.ROOT.key(FACTORS), keys.line(), "missing: the parameters that this annex sets");
        } else {
            Map<String, Double> given = Binder.readFactors(factors.value(), KeyPath.ROOT.key(FACTORS), known, log);
            known.stream()
                    .filter(parameter -> given.containsKey(parameter.key()))
                    .forEach(parameter -> values.put(parameter, given.get(parameter.key())));
        }
        if (!log.isEmpty()) {
            throw new PluginException(log.byLine().stream().map(Fault::toString).collect(Collectors.joining("\n")));
        }
        return new AnnexFile(name, heading, values);
    }

    @Override
    public String id() {
        return heading.id();
    }

    @Override
    public String title() {
        return heading.title();
    }

    @Override
    public String date() {
        return heading.date();
    }

    @Override
    public Optional<String> basedOn() {
        return heading.basedOn();
    }

    @Override
    public void bind(Edition edition, Bindings bindings) {
        values.forEach((parameter, value) ->
                bindings.set(parameter, value, new Source(heading.source(), heading.confirmed())));
    }

    @Override
    public String toString() {
        return file;
    }
}
