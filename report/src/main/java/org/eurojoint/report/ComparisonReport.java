package org.eurojoint.report;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eurojoint.result.BasisComparison;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Outcome;
import org.eurojoint.result.Result;
import org.eurojoint.text.Numbers;
import org.eurojoint.text.TextTable;

/** Writes one joint under two design bases: each figure that differs, and the rules that cause it. */
final class ComparisonReport {
    private ComparisonReport() {}

    /** With {@code all}, the figures that agree are listed too. */
    static void write(BasisComparison comparison, boolean all, Writer writer) {
        PrintWriter out = new PrintWriter(writer);
        JointResult first = comparison.first();
        JointResult second = comparison.second();
        out.println(TextTable.printable(first.name() + ": " + first.status() + " under " + basis(first) + ", "
                + second.status() + " under " + basis(second)));
        List<String> causes = comparison.lines().stream()
                .flatMap(line -> line.causes().stream())
                .distinct()
                .toList();
        TextTable table = new TextTable().row("", "Unit", basis(first), basis(second), "Change [%]", "Cause");
        List<BasisComparison.Line> shown = comparison.lines().stream()
                .filter(line -> all || line.differs())
                .toList();
        for (BasisComparison.Line line : shown) {
            String numbers = line.causes().stream()
                    .map(cause -> "(" + (causes.indexOf(cause) + 1) + ")")
                    .collect(Collectors.joining(" "));
            table.row(
                    line.label(),
                    line.unit().symbol(),
                    number(line.first()),
                    number(line.second()),
                    change(line),
                    numbers);
        }
        if (!shown.isEmpty()) {
            out.println();
            table.print(TextReport.INDENT, out);
        }
        out.println();
        for (int i = 0; i < causes.size(); i++) {
            out.println(TextTable.printable(TextReport.INDENT + "(" + (i + 1) + ") " + causes.get(i)));
        }
        long agreeing =
                comparison.lines().stream().filter(line -> !line.differs()).count();
        out.println(TextReport.INDENT + agreeing + " of " + comparison.lines().size() + " figures agree.");
        remarks(first, second, out);
        remarks(second, first, out);
        out.flush();
    }

    /** Every broken check, and the notes that the other basis does not make. */
    private static void remarks(JointResult joint, JointResult other, PrintWriter out) {
        Stream<String> broken = Stream.concat(Stream.<Result>of(joint), joint.cases().stream())
                .flatMap(result -> result.checks().stream())
                .filter(check -> check.outcome() != Outcome.PASS)
                .map(check -> check.outcome() + ": " + check.describe());
        Stream<String> notes = joint.notes().stream()
                .filter(note -> !other.notes().contains(note))
                .map(note -> "note: " + note);
        Stream.concat(broken, notes)
                .distinct()
                .forEach(remark -> out.println(TextTable.printable(TextReport.INDENT + basis(joint) + ", " + remark)));
    }

    private static String basis(JointResult result) {
        return result.edition() + "/" + result.annex();
    }

    private static String number(OptionalDouble number) {
        return number.isPresent() ? Numbers.brief(number.getAsDouble()) : "";
    }

    private static String change(BasisComparison.Line line) {
        double change = 100 * (line.second().orElse(Double.NaN) / line.first().orElse(Double.NaN) - 1);
        return line.differs() && Double.isFinite(change) ? Numbers.rounded(change, 2) : "";
    }
}
