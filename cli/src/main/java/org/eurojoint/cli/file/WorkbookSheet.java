package org.eurojoint.cli.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx file. A formula counts by the value that was saved with it. */
@SuppressWarnings("ArrayRecordComponent") // sheets are never compared
record WorkbookSheet(String source, byte[] bytes, int index) implements Sheet {
    private static final int MOST_MEGABYTES = 400;

    /** For the parts that are held in memory: all but the sheets. */
    private static final int MOST_MEGABYTES_HELD = 32;

    private static final int MOST_COLUMNS = 1000;
    private static final int MOST_SHEETS = 100;

    static List<Sheet> all(String name, byte[] bytes) throws UnreadableFile {
        try {
            checkExpansion(bytes);
            try (ReadableWorkbook workbook = open(bytes)) {
                List<String> names =
                        workbook.getSheets().map(sheet -> sheet.getName()).toList();
                if (names.isEmpty() || names.size() > MOST_SHEETS) {
                    throw new UnreadableFile(0, "a workbook may have 1 to " + MOST_SHEETS + " sheets");
                }
                return IntStream.range(0, names.size())
                        .<Sheet>mapToObj(i ->
                                new WorkbookSheet(names.size() == 1 ? name : name + "[" + names.get(i) + "]", bytes, i))
                        .toList();
            }
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
    }

    @Override
    public boolean splitsAtCommas() {
        return false;
    }

    @Override
    public void walk(long most, Consumer<Row> each) throws UnreadableFile {
        try (ReadableWorkbook workbook = open(bytes);
                Stream<org.dhatim.fastexcel.reader.Row> rows =
                        workbook.getSheet(index).orElseThrow().openStream()) {
            for (org.dhatim.fastexcel.reader.Row given :
                    (Iterable<org.dhatim.fastexcel.reader.Row>) rows.limit(most)::iterator) {
                if (given.getCellCount() > MOST_COLUMNS) {
                    throw new UnreadableFile(given.getRowNum(), "a row may have up to " + MOST_COLUMNS + " columns");
                }
                Row row = new Row(
                        given.getRowNum(),
                        given.stream().map(WorkbookSheet::cell).toList());
                if (!row.isEmpty()) {
                    each.accept(row);
                }
            }
        } catch (IOException | RuntimeException e) {
            throw damaged();
        }
    }

    private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell given) {
        if (given == null) {
            return Cell.EMPTY;
        }
        Object value = given.getValue();
        if (value instanceof BigDecimal number) {
            double rounded = number.doubleValue();
            return new Cell(rounded == (long) rounded ? Long.toString((long) rounded) : Double.toString(rounded), true);
        }
        if (value == null && given.getType() == CellType.FORMULA) {
            return Cell.of("=" + given.getFormula() + ", saved without its value");
        }
        return Cell.of(value != null ? value.toString() : given.getType() == CellType.ERROR ? "#ERROR" : "");
    }

    private static ReadableWorkbook open(byte[] bytes) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(false, true));
    }

    /** Counts what really unpacks, since the sizes that an archive states may be false. */
    private static void checkExpansion(byte[] bytes) throws IOException, UnreadableFile {
        long total = 0;
        long held = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile archive = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
                CRC32 sum = new CRC32();
                try (InputStream in = archive.getInputStream(entry)) {
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        sum.update(buffer, 0, read);
                        total += read;
                        held += entry.getName().contains("worksheets/") ? 0 : read;
                        if (total > (long) MOST_MEGABYTES << 20 || held > (long) MOST_MEGABYTES_HELD << 20) {
                            throw new UnreadableFile(
                                    0,
                                    "the workbook unpacks to more than " + MOST_MEGABYTES + " MB, or to more than "
                                            + MOST_MEGABYTES_HELD + " MB beside its sheets");
                        }
                    }
                }
                if (sum.getValue() != entry.getCrc()) {
                    throw damaged();
                }
            }
        }
    }

    private static UnreadableFile damaged() {
        return new UnreadableFile(0, "this is no readable xlsx workbook; save it again as xlsx or CSV");
    }
}
