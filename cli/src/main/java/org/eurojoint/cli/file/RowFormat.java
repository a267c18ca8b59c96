package org.eurojoint.cli.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eurojoint.document.Node;
import org.eurojoint.result.Fault;
import org.eurojoint.text.UnitNames;

/** How the rows of one sheet become load cases of one joint type. */
final class RowFormat {
    /** A row as it is kept, since a table may have a million. An empty cell is NaN. */
    static final class Case {
        private final RowFormat format;
        private final int line;
        private final String name;
        private final double[] values;

        private Case(RowFormat format, int line, String name, double[] values) {
            this.format = format;
            this.line = line;
            this.name = name;
            this.values = values;
        }

        String source() {
            return format.source;
        }

        Node toNode() {
            List<Node.Entry> entries = new ArrayList<>();
            Map<String, List<Node.Entry>> groups = new LinkedHashMap<>();
            for (int i = 0; i < values.length; i++) {
                LoadColumns.Target target = format.targets.get(i);
                if (!Double.isNaN(values[i])) {
                    (target.group().isEmpty()
                                    ? entries
                                    : groups.computeIfAbsent(target.group(), unused -> new ArrayList<>()))
                            .add(new Node.Entry(target.key(), new Node.Numeral(values[i], line), line));
                }
            }
            groups.forEach((group, inner) -> entries.add(new Node.Entry(group, new Node.Mapping(inner, line), line)));
            entries.add(new Node.Entry("name", new Node.Text(name.isEmpty() ? "row " + line : name, line), line));
            return new Node.Mapping(entries, line);
        }
    }

    /** {@code slot} is its place among the targets, or -1; {@code factor} is empty for a unit that does not fit. */
    private record Column(Heading heading, int slot, OptionalDouble factor) {}

    private static final Column UNHEADED = new Column(Heading.of(""), -1, OptionalDouble.empty());

    private final String source;
    private final NumberStyle style;
    private final List<Column> columns = new ArrayList<>();
    private final List<LoadColumns.Target> targets = new ArrayList<>();

    /** Most tables repeat their cases' names for every joint. */
    private final Map<String, String> names = new HashMap<>();

    RowFormat(HeadedSheet sheet, NumberStyle style, LoadColumns known) {
        this.source = sheet.sheet().source();
        this.style = style;
        for (Heading heading : sheet.headings()) {
            Optional<LoadColumns.Target> target = known.find(heading);
            OptionalDouble factor = target.flatMap(
                            found -> heading.unit().map(typed -> UnitNames.factor(found.unit(), typed)))
                    .orElse(OptionalDouble.of(1));
            columns.add(new Column(heading, target.isPresent() ? targets.size() : -1, factor));
            target.ifPresent(targets::add);
        }
    }

    Case read(Sheet.Row row, Consumer<Fault> faults) {
        double[] values = new double[targets.size()];
        Arrays.fill(values, Double.NaN);
        String name = "";
        for (int i = 0; i < row.cells().size(); i++) {
            Column column = i < columns.size() ? columns.get(i) : UNHEADED;
            Sheet.Cell cell = row.cell(i);
            if (cell.text().isEmpty() || column.heading().namesJoint()) {
                continue;
            }
            if (column.heading().namesCase()) {
                name = names.size() < 10_000 ? names.computeIfAbsent(cell.text(), text -> text) : cell.text();
            } else if (column.heading().typed().isEmpty()) {
                faults.accept(new Fault(
                        source, row.line(), "column " + (i + 1), "'" + cell.text() + "' stands under no heading"));
            } else {
                try {
                    put(column, cell.isNumber() ? Double.parseDouble(cell.text()) : style.read(cell.text()), values);
                } catch (NumberFormatException e) {
                    faults.accept(
                            new Fault(source, row.line(), column.heading().typed(), String.valueOf(e.getMessage())));
                }
            }
        }
        return new Case(this, row.line(), name, values);
    }

    /** A zero in another joint type's column is no load. */
    private void put(Column column, double value, double[] values) {
        if (column.slot() >= 0) {
            values[column.slot()] = value
                    * column.factor()
                            .orElseThrow(() -> new NumberFormatException(
                                    "'" + column.heading().unit().orElse("") + "' is no unit for this column; write "
                                            + targets.get(column.slot()).unit().symbol()));
        } else if (value != 0) {
            throw new NumberFormatException("this joint's type has no such force");
        }
    }
}
