package org.eurojoint.cli.file;

import java.util.List;
import java.util.function.Consumer;

/** Rows of cells, which can be walked more than once and are never all held. */
interface Sheet {
    /** {@code isNumber} for a workbook's cell that holds a number, whose text then has a decimal point and no other mark. */
    record Cell(String text, boolean isNumber) {
        static final Cell EMPTY = new Cell("", false);

        static Cell of(String typed) {
            return new Cell(typed.replace('\u00A0', ' ').strip(), false);
        }
    }

    record Row(int line, List<Cell> cells) {
        Cell cell(int column) {
            return column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }

        boolean isEmpty() {
            return cells.stream().allMatch(cell -> cell.text().isEmpty());
        }
    }

    /** Its name in faults. */
    String source();

    /** Whether commas stand between the cells, which leaves the point as the decimal mark. */
    boolean splitsAtCommas();

    /** Hands over the first {@code most} rows, without the empty ones. */
    void walk(long most, Consumer<Row> each) throws UnreadableFile;
}
