package org.eurojoint.cli.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A sheet with the row that names its columns. */
record HeadedSheet(Sheet sheet, Sheet.Row header) {
    /** A title may take this many rows. */
    private static final int LATEST_HEADER = 50;

    /** Of several readings of one sheet, the one and the row that give the most headings. */
    static Optional<HeadedSheet> find(List<Sheet> readings, Predicate<Heading> known) throws UnreadableFile {
        List<HeadedSheet> candidates = new ArrayList<>();
        for (Sheet sheet : readings) {
            sheet.walk(LATEST_HEADER, row -> candidates.add(new HeadedSheet(sheet, row)));
        }
        return candidates.stream()
                .max(Comparator.comparingLong(
                        candidate -> candidate.headings().stream().filter(known).count()))
                .filter(best -> best.headings().stream().anyMatch(known));
    }

    List<Heading> headings() {
        return header.cells().stream().map(cell -> Heading.of(cell.text())).toList();
    }

    /** The rows under the header. */
    void walk(Consumer<Sheet.Row> each) throws UnreadableFile {
        boolean[] below = {false};
        sheet.walk(Long.MAX_VALUE, row -> {
            if (below[0]) {
                each.accept(row);
            }
            below[0] |= row.line() == header.line();
        });
    }
}
