package org.eurojoint.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Check;
import org.eurojoint.result.Criterion;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Outcome;

/** What one pass over a joint's load cases finds: its remarks, and the cases that govern. */
final class CaseSurvey {
    private static final int MOST_NAMED = 3;

    /** One case may make a check several times at one place, so {@code repeat} tells those apart. */
    private record Subject(Criterion criterion, String place, Outcome outcome, int repeat) {
        Subject next() {
            return new Subject(criterion, place, outcome, repeat + 1);
        }
    }

    private record Worst(int index, Check check, int count) {
        Worst or(Worst later) {
            Worst worse =
                    later.check.utilisation().orElse(0) > check.utilisation().orElse(0) ? later : this;
            return new Worst(worse.index, worse.check, count + later.count);
        }
    }

    private final JointResult joint;
    private final Map<Subject, Worst> worst = new LinkedHashMap<>();
    private final Map<String, List<String>> notes = new LinkedHashMap<>();

    CaseSurvey(JointResult joint) {
        this.joint = joint;
        for (int i = 0; i < joint.cases().size(); i++) {
            CaseResult result = joint.cases().get(i);
            Set<Subject> seen = new HashSet<>();
            for (Check check : result.checks()) {
                Subject subject = new Subject(check.criterion(), check.place(), check.outcome(), 0);
                while (!seen.add(subject)) {
                    subject = subject.next();
                }
                worst.merge(subject, new Worst(i, check, 1), Worst::or);
            }
            result.notes()
                    .forEach(note -> notes.computeIfAbsent(note, unused -> new ArrayList<>())
                            .add(result.name()));
        }
    }

    /** The indices of the cases in which some check is at its worst. */
    Set<Integer> governing() {
        return worst.values().stream().map(Worst::index).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Each check that ended so, once, with its worst case. */
    List<String> objections(Predicate<Outcome> wanted) {
        Stream<String> own = joint.checks().stream()
                .filter(check -> wanted.test(check.outcome()))
                .map(check -> check.outcome() + ": " + check.describe());
        Stream<String> ofCases = worst.values().stream()
                .filter(found -> wanted.test(found.check().outcome()))
                .filter(found -> !joint.checks().contains(found.check()))
                .map(found -> found.check().outcome() + ": " + found.check().describe() + " ("
                        + joint.cases().get(found.index()).name()
                        + (found.count() > 1 ? ", and " + (found.count() - 1) + " more" : "") + ")");
        return Stream.concat(own, ofCases).toList();
    }

    List<String> notes() {
        Stream<String> ofCases = notes.entrySet().stream()
                .filter(note -> !joint.notes().contains(note.getKey()))
                .map(note -> note.getKey() + " ("
                        + (note.getValue().size() > MOST_NAMED
                                ? note.getValue().size() + " cases"
                                : String.join(", ", note.getValue()))
                        + ")");
        return Stream.concat(joint.notes().stream(), ofCases).toList();
    }
}
