package org.eurojoint.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Check;
import org.eurojoint.result.Fault;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Result;
import org.eurojoint.result.Status;

/** One line of a table of results: a load case, or a joint's envelope. */
record ResultRow(JointResult joint, String kind, Optional<CaseResult> loaded, Status status) {
    static final List<String> HEADINGS = List.of(
            "joint",
            "type",
            "row",
            "case",
            "status",
            "utilisation",
            "governing",
            "place",
            "action",
            "resistance",
            "unit",
            "clause",
            "objection");

    sealed interface Cell {}

    record Text(String text) implements Cell {}

    record Numeral(double value) implements Cell {}

    static Stream<ResultRow> cases(JointResult joint) {
        return joint.cases().stream().map(result -> new ResultRow(joint, "case", Optional.of(result), result.status()));
    }

    /** The joint's status, with its most utilised case. */
    static ResultRow envelope(JointResult joint) {
        return new ResultRow(joint, "envelope", joint.governingCase(), joint.status());
    }

    List<Cell> cells() {
        Optional<Check> governing = loaded.flatMap(CaseResult::governing);
        return List.of(
                new Text(joint.name()),
                new Text(joint.type()),
                new Text(kind),
                new Text(loaded.map(CaseResult::name).orElse("")),
                new Text(status.toString()),
                number(governing.map(Check::utilisation)),
                new Text(governing.map(check -> check.criterion().title()).orElse("")),
                new Text(governing.map(Check::place).orElse("")),
                number(governing.map(Check::value)),
                number(governing.map(Check::limit)),
                new Text(governing
                        .map(check -> check.criterion().unit().symbol())
                        .orElse("")),
                new Text(governing
                        .map(check -> check.criterion().clause().toString())
                        .orElse("")),
                new Text(objection().orElse("")));
    }

    /** The check or fault that explains the status. */
    Optional<String> objection() {
        if (status == Status.PASS || status == Status.NO_LOADS) {
            return Optional.empty();
        }
        Predicate<Check> explains = check -> check.outcome().status() == status;
        Stream<? extends Result> sources = kind.equals("case")
                ? Stream.of(loaded.orElseThrow(), joint)
                : Stream.concat(Stream.of(joint), joint.cases().stream().filter(result -> result.status() == status));
        return loaded.flatMap(CaseResult::governing)
                .filter(explains)
                .or(() -> sources.flatMap(result -> result.checks().stream())
                        .filter(explains)
                        .findFirst())
                .map(Check::describe)
                .or(() -> joint.faults().stream().map(Fault::toString).findFirst());
    }

    private static Cell number(Optional<OptionalDouble> given) {
        OptionalDouble value = given.orElse(OptionalDouble.empty());
        if (value.isEmpty()) {
            return new Text("");
        }
        return Double.isFinite(value.getAsDouble()) ? new Numeral(value.getAsDouble()) : new Text("Infinity");
    }
}
