package org.eurojoint.report;

import static java.lang.Math.min;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eurojoint.result.Check;
import org.eurojoint.result.Result;
import org.eurojoint.result.ResultKey;
import org.eurojoint.result.TableKey;
import org.eurojoint.result.Value;
import org.eurojoint.result.Values;
import org.eurojoint.text.Numbers;

/** The tables and badges that the pages share. */
record HtmlTables(Markup html) {
    /** Opens a table and its body; the caller closes both. */
    void begin(String style, List<String> headings) {
        html.open("table", "class", style).open("thead").open("tr");
        headings.forEach(heading -> html.open("th").prose(heading).close());
        html.close().close().open("tbody");
    }

    void end() {
        html.close().close().newLine();
    }

    void badge(Object verdict) {
        html.element("span", verdict.toString(), "class", "badge " + verdict);
    }

    /** A cell with a bar. */
    void utilisation(OptionalDouble utilisation) {
        html.open("td", "class", "used");
        utilisation.ifPresent(value -> html.open("span", "class", "bar")
                .element(
                        "span",
                        "",
                        "class",
                        Band.of(value).style(),
                        "style",
                        "width:" + Math.round(100 * min(1, value)) + "%")
                .close()
                .text(TextReport.utilisation(utilisation)));
        html.close();
    }

    /** A check's title and place. */
    void name(Check check) {
        html.prose(check.criterion().title()).text(check.place().isEmpty() ? "" : ", " + check.place());
    }

    void results(Result result) {
        html.open("dl", "class", "values");
        for (Value value : result.values()) {
            html.open("div").open("dt").prose(value.key().label()).close();
            html.open("dd", "class", value.key().isHeadline() ? "headline" : "")
                    .prose(value.toString())
                    .close()
                    .close();
        }
        html.close().newLine();
        result.tables().forEach(this::table);
    }

    private void table(TableKey key, List<Values> rows) {
        List<ResultKey<?>> columns = TextReport.columns(rows);
        html.open("h4").prose(key.title()).close();
        begin("data", columns.stream().map(TextReport::heading).toList());
        for (Values row : rows) {
            html.open("tr");
            for (ResultKey<?> column : columns) {
                Optional<Value> cell = row.values().stream()
                        .filter(value -> value.key().name().equals(column.name()))
                        .findFirst();
                if (cell.isEmpty() || cell.get().text().isPresent()) {
                    html.element("td", cell.flatMap(Value::text).orElse(""));
                } else if (column.name().equals("utilisation")) {
                    utilisation(OptionalDouble.of(cell.get().number()));
                } else {
                    html.element("td", Typesetter.minus(Numbers.brief(cell.get().number())), "class", "number");
                }
            }
            html.close();
        }
        end();
    }

    void list(Collection<String> items, String ifNone) {
        if (items.isEmpty()) {
            html.element("p", ifNone);
            return;
        }
        html.open("ul");
        items.forEach(item -> html.element("li", item));
        html.close().newLine();
    }
}
