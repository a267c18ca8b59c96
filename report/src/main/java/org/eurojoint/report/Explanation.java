package org.eurojoint.report;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Check;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.ParameterValue;
import org.eurojoint.result.Result;
import org.eurojoint.result.Value;
import org.eurojoint.text.Numbers;
import org.eurojoint.text.TextTable;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Step;

/** Prints all that a summary leaves out: the other results, every check, and every step with its clause. */
record Explanation(PrintWriter out) {
    private static final String INDENT = TextReport.INDENT;
    private static final int INPUT_DIGITS = 5;

    void print(JointResult joint) {
        heading("Design basis");
        TextTable basis = new TextTable();
        for (ParameterValue set : joint.parameters()) {
            basis.row(
                    set.parameter().symbol() + " = " + Numbers.brief(set.value()),
                    set.origin().toString(),
                    set.source().text());
        }
        basis.print(INDENT, out);
        joint.modules().forEach(module -> out.println(INDENT + TextTable.printable(module.toString())));
        if (!joint.assumptions().isEmpty()) {
            heading("Assumptions");
            TextTable assumed = new TextTable();
            joint.assumptions().forEach(assumption -> assumed.row(assumption.key(), assumption.assumed()));
            assumed.print(INDENT, out);
        }
        findings(
                "Further results",
                joint,
                joint.values().stream()
                        .filter(value -> !value.key().isHeadline())
                        .toList());
        joint.cases().forEach(result -> findings("Load case " + result.name(), result, result.values()));
        heading("Calculation (numbers within formulas are in N, mm and radians)");
        List<String> section = List.of();
        for (Step step : joint.trace()) {
            if (!step.section().equals(section)) {
                section = step.section();
                out.println();
                out.println(INDENT + TextTable.printable(section.isEmpty() ? "General" : String.join(" › ", section)));
            }
            print(step);
        }
    }

    private void findings(String title, Result result, List<Value> values) {
        heading(title);
        TextReport.values(values).print(INDENT, out);
        result.tables().forEach((key, rows) -> {
            if (!key.headline() || result instanceof CaseResult) {
                TextReport.table(key, rows, out);
            }
        });
        TextTable checks = new TextTable().row("Outcome", "Utilisation", "Check");
        for (Check check : result.checks()) {
            checks.row(check.outcome().toString(), TextReport.utilisation(check.utilisation()), check.describe());
        }
        out.println();
        checks.print(INDENT, out);
    }

    private void print(Step step) {
        Formula formula = step.formula();
        String value = Numbers.withUnit(step.value(), formula.unit());
        String clause = "  [" + formula.clause() + "]";
        String indent = INDENT + INDENT;
        if (step.inputs().isEmpty()) {
            out.println(indent + formula.symbol() + " = " + value + clause);
            return;
        }
        Map<String, Double> values = new HashMap<>();
        StringJoiner origins = new StringJoiner(", ", "  (", ")").setEmptyValue("");
        for (Step.Input input : step.inputs()) {
            values.put(input.symbol(), input.value());
            input.origin().ifPresent(origin -> origins.add(input.symbol() + ": " + origin));
        }
        String inNumbers = formula.substitute(symbol -> {
            double number = Objects.requireNonNull(values.get(symbol));
            return number < 0
                    ? "(" + Numbers.rounded(number, INPUT_DIGITS) + ")"
                    : Numbers.rounded(number, INPUT_DIGITS);
        });
        out.println(indent + formula + clause);
        out.println(indent + " ".repeat(formula.symbol().length()) + " = " + inNumbers + " = " + value + origins);
    }

    private void heading(String title) {
        out.println();
        out.println(TextTable.printable(title));
    }
}
