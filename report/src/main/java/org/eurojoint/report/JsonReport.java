package org.eurojoint.report;

import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eurojoint.document.JointDocument;
import org.eurojoint.document.Node;
import org.eurojoint.result.Assumption;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Check;
import org.eurojoint.result.Fault;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.ParameterValue;
import org.eurojoint.result.Reliance;
import org.eurojoint.result.Result;
import org.eurojoint.result.Status;
import org.eurojoint.result.Value;
import org.eurojoint.result.Values;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Step;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Writes results as one JSON document, a joint at a time. Numbers are unrounded; an infinite one is null. */
final class JsonReport implements Report {
    private static final int FORMAT = 1;
    private static final Pattern LITERAL = Pattern.compile("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?");

    private final JsonGenerator json;

    private final boolean explains;

    JsonReport(Writer out, boolean explains) {
        this.explains = explains;
        ObjectWriteContext indented = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return new DefaultPrettyPrinter(
                                Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER))
                        .withObjectIndenter(new DefaultIndenter("  ", "\n"));
            }
        };
        json = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build()
                .createGenerator(indented, out);
        json.writeStartObject().writeNumberProperty("format", FORMAT).writeArrayPropertyStart("joints");
    }

    @Override
    public void add(JointResult joint) {
        json.writeStartObject()
                .writeStringProperty("name", joint.name())
                .writeStringProperty("type", joint.type())
                .writeStringProperty("edition", joint.edition())
                .writeStringProperty("annex", joint.annex())
                .writeStringProperty("status", joint.status().toString());
        if (joint.status() == Status.INVALID) {
            objects("faults", joint.faults(), this::fault);
        } else {
            findings(joint);
            objects("assumptions", joint.assumptions(), this::assumption);
            objects("relies_on", joint.reliesOn(), this::reliance);
            objects("cases", joint.cases(), this::loadCase);
            joint.design().ifPresent(design -> {
                json.writeName("design");
                node(((JointDocument) design).keys());
            });
            objects("parameters", joint.parameters(), this::parameter);
            objects(
                    "modules",
                    joint.modules(),
                    module -> json.writeStringProperty("name", module.name())
                            .writeStringProperty("version", module.version()));
            if (explains) {
                objects("trace", joint.trace(), this::step);
            }
        }
        json.writeEndObject();
    }

    @Override
    public void finish() {
        json.writeEndArray().writeEndObject().writeRaw('\n');
        json.close();
    }

    private void node(Node node) {
        if (node instanceof Node.Mapping keys) {
            json.writeStartObject();
            for (Node.Entry entry : keys.entries()) {
                json.writeName(entry.key());
                if (entry.key().equals("name") && entry.value() instanceof Node.Text name) {
                    json.writeString(name.text());
                } else {
                    node(entry.value());
                }
            }
            json.writeEndObject();
        } else if (node instanceof Node.Sequence list) {
            json.writeStartArray();
            list.items().forEach(this::node);
            json.writeEndArray();
        } else if (node instanceof Node.Text text) {
            if (LITERAL.matcher(text.text()).matches()) {
                json.writeRawValue(text.text());
            } else {
                json.writeString(text.text());
            }
        } else {
            json.writeNumber(((Node.Numeral) node).value());
        }
    }

    private void findings(Result result) {
        json.writeObjectPropertyStart("results");
        values(result);
        json.writeEndObject();
        result.tables().forEach((key, rows) -> objects(key.name(), rows, this::values));
        objects("checks", result.checks(), this::check);
        texts("notes", result.notes());
    }

    private void values(Values values) {
        for (Value value : values.values()) {
            String name = value.key().name();
            value.text()
                    .ifPresentOrElse(text -> json.writeStringProperty(name, text), () -> number(name, value.number()));
        }
    }

    private void loadCase(CaseResult result) {
        json.writeStringProperty("name", result.name())
                .writeStringProperty("status", result.status().toString());
        number("utilisation", result.utilisation().orElse(Double.NaN));
        result.governing()
                .ifPresent(check ->
                        json.writeStringProperty("governing", check.criterion().title()));
        findings(result);
    }

    private void check(Check check) {
        json.writeStringProperty("title", check.criterion().title())
                .writeStringProperty("place", check.place())
                .writeStringProperty("clause", check.criterion().clause().toString())
                .writeStringProperty("outcome", check.outcome().toString())
                .writeStringProperty("reason", check.reason());
        check.value().ifPresent(value -> {
            number("value", value);
            number("limit", check.limit().orElseThrow());
            json.writeStringProperty("unit", check.criterion().unit().symbol());
        });
        check.utilisation().ifPresent(utilisation -> number("utilisation", utilisation));
    }

    private void assumption(Assumption assumption) {
        json.writeStringProperty("key", assumption.key()).writeStringProperty("assumed", assumption.assumed());
        objects("adverse", assumption.adverse(), setting -> {
            json.writeStringProperty("key", setting.key()).writeName("value");
            node(new Node.Text(setting.value(), 0));
        });
    }

    private void reliance(Reliance reliance) {
        assumption(reliance.assumption());
        json.writeStringProperty("status", reliance.status().toString());
        number("utilisation", reliance.utilisation().orElse(Double.NaN));
        json.writeStringProperty("reason", reliance.reason());
    }

    private void parameter(ParameterValue set) {
        json.writeStringProperty("key", set.parameter().key())
                .writeNumberProperty("value", set.value())
                .writeStringProperty("origin", set.origin().toString())
                .writeStringProperty("source", set.source().text())
                .writeStringProperty("confirmed", set.source().confidence().toString());
    }

    private void fault(Fault fault) {
        json.writeStringProperty("file", fault.file())
                .writeNumberProperty("line", fault.line())
                .writeStringProperty("key", fault.key())
                .writeStringProperty("message", fault.message());
    }

    private void step(Step step) {
        Formula formula = step.formula();
        texts("section", step.section());
        json.writeStringProperty("symbol", formula.symbol());
        number("value", formula.unit().fromBase(step.value()));
        json.writeStringProperty("unit", formula.unit().symbol())
                .writeStringProperty("formula", formula.expression())
                .writeStringProperty("clause", formula.clause().toString());
        objects("inputs", step.inputs(), input -> {
            json.writeStringProperty("symbol", input.symbol());
            number("value", input.value());
            input.origin().ifPresent(origin -> json.writeStringProperty("origin", origin));
        });
    }

    private <T> void objects(String name, List<T> items, Consumer<T> properties) {
        json.writeArrayPropertyStart(name);
        for (T item : items) {
            json.writeStartObject();
            properties.accept(item);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void texts(String name, List<String> texts) {
        json.writeArrayPropertyStart(name);
        texts.forEach(json::writeString);
        json.writeEndArray();
    }

    private void number(String name, double value) {
        if (Double.isFinite(value)) {
            json.writeNumberProperty(name, value);
        } else {
            json.writeNullProperty(name);
        }
    }
}
