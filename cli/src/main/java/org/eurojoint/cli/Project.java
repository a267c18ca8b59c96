package org.eurojoint.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eurojoint.Eurojoint;
import org.eurojoint.Joint;
import org.eurojoint.binding.Vocabulary;
import org.eurojoint.cli.file.JointFile;
import org.eurojoint.cli.file.LoadTable;
import org.eurojoint.cli.file.TableLoads;
import org.eurojoint.document.RejectedJoint;
import org.eurojoint.report.Report;
import org.eurojoint.result.Fault;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Status;
import org.eurojoint.text.TextTable;
import org.jspecify.annotations.Nullable;

/** One run over the joints of some files, with any load table. Faults go to standard error, results to the reports. */
final class Project {
    /** A joint, or the faults that belong to none. */
    private record Task(Supplier<JointResult> work, int rows) {}

    private final List<JointFile> files;
    private final Optional<LoadTable> table;
    private final String tableName;
    private final PrintWriter err;
    private final ProgressLine progress;
    private Status worst = Status.NO_LOADS;
    private int jointsDone;
    private int rowsDone;
    private int rowsChecked;

    Project(
            List<JointFile> files,
            @Nullable String loads,
            Eurojoint eurojoint,
            PrintWriter err,
            ProgressLine progress) {
        this.files = files;
        this.err = err;
        this.progress = progress;
        tableName = Objects.requireNonNullElse(loads, "");
        table = Optional.ofNullable(loads)
                .map(name -> new LoadTable(
                        name,
                        files.stream().flatMap(file -> file.joints().stream()).toList(),
                        Vocabulary.of(eurojoint)));
    }

    /** Returns the worst status. With no {@code threads} the work is done on this one. */
    Status run(Function<Joint, JointResult> work, int threads, List<Report> reports) {
        files.forEach(file -> file.notices().forEach(notice -> state(notice, reports)));
        table.ifPresent(given -> given.notices().forEach(notice -> state(notice, reports)));
        List<Task> tasks = tasks(work);
        Runnable waiting = () -> progress.show(() -> jointsDone + " of " + tasks.size() + " joints"
                + table.map(given -> ", " + rowsDone + " of " + given.rowsRead() + " rows")
                        .orElse("") + ", " + progress.seconds() + " s");
        BiConsumer<Task, JointResult> publish = (task, result) -> {
            progress.wipe();
            worst = worst.worse(JointFiles.printFaults(result, err));
            reports.forEach(report -> report.add(result));
            jointsDone++;
            rowsDone += task.rows();
            rowsChecked += result.status() == Status.INVALID ? 0 : task.rows();
            waiting.run();
        };
        if (threads == 0 || (tasks.size() == 1 && table.isEmpty())) {
            tasks.forEach(task -> publish.accept(task, task.work().get()));
        } else {
            Batch.run(tasks, threads, task -> task.work().get(), publish, waiting);
        }
        progress.wipe();
        table.ifPresent(given ->
                state(tableName + ": " + given.rowsRead() + " rows read, " + rowsChecked + " checked", reports));
        reports.forEach(Report::finish);
        return worst;
    }

    private List<Task> tasks(Function<Joint, JointResult> work) {
        List<Task> tasks = new ArrayList<>();
        table.ifPresent(given -> addFaults(tableName, given.faults(), tasks));
        for (JointFile file : files) {
            addFaults(file.source(), file.faults(), tasks);
            for (Joint joint : file.joints()) {
                if (table.isEmpty()) {
                    tasks.add(new Task(() -> work.apply(joint), 0));
                } else if (table.get().isUsable()) {
                    TableLoads rows = table.get().of(joint);
                    tasks.add(new Task(() -> rows.apply(joint, work), rows.size()));
                }
            }
        }
        return tasks;
    }

    private static void addFaults(String source, List<Fault> faults, List<Task> tasks) {
        if (!faults.isEmpty()) {
            tasks.add(new Task(() -> new RejectedJoint(source, "", "", "", faults), 0));
        }
    }

    private void state(String remark, List<Report> reports) {
        err.println(TextTable.printable(remark));
        reports.forEach(report -> report.remark(remark));
    }
}
