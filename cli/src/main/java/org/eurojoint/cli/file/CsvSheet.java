package org.eurojoint.cli.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A text, read with one separator. */
record CsvSheet(String source, String text, char separator) implements Sheet {
    static List<Sheet> readings(String source, String text) {
        return Stream.of(',', ';', '\t', '|')
                .<Sheet>map(separator -> new CsvSheet(source, text, separator))
                .toList();
    }

    @Override
    public boolean splitsAtCommas() {
        return separator == ',';
    }

    @Override
    public void walk(long most, Consumer<Row> each) throws UnreadableFile {
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(text)) {
            reader.stream()
                    .limit(most)
                    .map(row -> new Row(
                            (int) row.getStartingLineNumber(),
                            row.getFields().stream().map(Cell::of).toList()))
                    .filter(row -> !row.isEmpty())
                    .forEach(each);
        } catch (IOException | CsvParseException e) {
            throw new UnreadableFile(0, "not valid CSV: " + e.getMessage());
        }
    }
}
