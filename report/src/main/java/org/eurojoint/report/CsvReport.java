package org.eurojoint.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.eurojoint.result.JointResult;
import org.eurojoint.text.TextTable;

/** Writes one row for each load case, and after them the joint's envelope. */
final class CsvReport implements Report {
    /** A spreadsheet would run a cell that starts like a formula, also after splitting at a semicolon. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*[-=+@])");

    private final Writer out;

    CsvReport(Writer out) {
        this.out = out;
        print(String.join(",", ResultRow.HEADINGS) + "\n");
    }

    @Override
    public void add(JointResult joint) {
        ResultRow.cases(joint).forEach(this::write);
        write(ResultRow.envelope(joint));
    }

    @Override
    public void finish() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(ResultRow row) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (ResultRow.Cell cell : row.cells()) {
            line.add(
                    cell instanceof ResultRow.Text text
                            ? text(text.text())
                            : Double.toString(((ResultRow.Numeral) cell).value()));
        }
        print(line.toString());
    }

    private static String text(String value) {
        String inert = TextTable.printable(value);
        if (inert.chars().anyMatch(c -> "-=+@".indexOf(c) >= 0)) {
            inert = FORMULA.matcher(inert).replaceAll("$1'");
        }
        return inert.chars().anyMatch(c -> ",;\"".indexOf(c) >= 0) ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }

    private void print(String line) {
        try {
            out.write(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
