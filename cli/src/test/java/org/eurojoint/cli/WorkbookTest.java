package org.eurojoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final String TEE = Run.example("t-stub.yaml");

    @TempDir
    Path folder;

    private static byte[] workbook(Consumer<Workbook> fill) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", null)) {
            fill.accept(workbook);
        }
        return bytes.toByteArray();
    }

    private static Worksheet sheet(Workbook workbook, String name, Object caseName, Object force) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.value(0, 0, "Exported forces");
        sheet.value(2, 1, "Case");
        sheet.value(2, 2, "N_Ed [MN]");
        List<Object> cells = List.of(caseName, force);
        for (int i = 0; i < 2; i++) {
            if (cells.get(i) instanceof Number number) {
                sheet.value(4, i + 1, number);
            } else {
                sheet.value(4, i + 1, cells.get(i).toString());
            }
        }
        return sheet;
    }

    private static Run check(Path folder, byte[] loads) throws IOException {
        return Run.of(
                "check",
                TEE,
                "--format",
                "csv",
                "--loads",
                Files.write(folder.resolve("loads.xlsx"), loads).toString());
    }

    @Test
    void readsEverySheetWithAHeaderAndNamesTheOthers() throws IOException {
        Run run = check(folder, workbook(book -> {
            book.newWorksheet("Notes").value(0, 0, "from the frame model");
            sheet(book, "Snow", 12, 1.125);
            sheet(book, "Wind", "W", "0,25");
        }));

        assertThat(run.err()).contains("loads.xlsx[Notes]: this sheet has no header", "2 rows read, 2 checked");
        assertThat(run.out()).containsPattern(",case,12,fail,.*,1125\\.0,").containsPattern(",case,W,pass,.*,250\\.0,");
    }

    @Test
    void aFaultNamesItsSheetAndRow() throws IOException {
        Run run = check(folder, workbook(book -> {
            sheet(book, "Snow", "S", 0.1).formula(5, 2, "C5*2");
            sheet(book, "Wind", "W", -0.1);
        }));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err())
                .contains(
                        "loads.xlsx[Snow]:6: N_Ed [MN]: expected a number",
                        "saved without its value",
                        "loads.xlsx[Wind]:5: N: must be at least -0.1 kN");
    }

    @Test
    void writesCasesAndEnvelopesWithNamesAsText() throws IOException {
        Path loads = Files.writeString(
                folder.resolve("loads.csv"),
                IntStream.range(0, 2500)
                        .mapToObj(i -> "=1+1," + (i == 1700 ? 350 : 10))
                        .collect(Collectors.joining("\n", "case,N\n", "")));
        Path results = folder.resolve("results.xlsx");

        Run.of("check", TEE, "--loads", loads.toString(), "--results", results.toString());

        try (ReadableWorkbook book = new ReadableWorkbook(results.toFile())) {
            assertThat(book.findSheet("Cases").orElseThrow().read()).hasSize(1 + 1 + 2500);
            Row envelope = book.findSheet("Envelopes").orElseThrow().read().get(1);
            assertThat(envelope.getCell(3).getType()).isEqualTo(CellType.STRING);
            assertThat(envelope.getCellText(3)).isEqualTo("=1+1");
            assertThat(envelope.getCell(8).asNumber().doubleValue()).isEqualTo(350);
            assertThat(book.findSheet("Remarks").orElseThrow().read().get(0).getCellText(0))
                    .endsWith("2500 rows read, 2500 checked");
        }
    }

    @Test
    void refusesAWorkbookThatUnpacksTooFar() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[33 << 20]);
        }

        assertThat(check(folder, bytes.toByteArray()).err()).contains("loads.xlsx: the workbook unpacks to more than");
    }

    @Test
    void refusesSheetsThatUnpackTooFar() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i <= 400; i++) {
                zip.write(megabyte);
            }
        }
        assertThat(check(folder, bytes.toByteArray()).err()).contains("the workbook unpacks to more than 400 MB");
    }

    @ParameterizedTest
    @CsvSource({"100, 100 rows read", "101, a workbook may have 1 to 100 sheets"})
    void readsUpToAHundredSheets(int sheets, String said) throws IOException {
        byte[] loads = workbook(book -> IntStream.range(0, sheets).forEach(i -> sheet(book, "S" + i, "C" + i, 0.1)));
        assertThat(check(folder, loads).err()).contains(said);
    }

    @Test
    void refusesARowOfMoreThanAThousandColumns() throws IOException {
        Run run = check(folder, workbook(book -> sheet(book, "Snow", "S", 0.1).value(4, 1000, 1)));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("loads.xlsx:5: a row may have up to 1000 columns");
    }

    @Test
    void refusesAFileOfMoreThan64Megabytes() throws IOException {
        Run run = check(folder, new byte[(64 << 20) + 1]);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("loads.xlsx", "64 MB");
    }

    @Property(seed = "2", tries = 80)
    void aGarbledSheetYieldsOnlyDiagnostics(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path scratch = Files.createDirectories(Path.of("target", "garbled"));
        Path clean = Files.write(scratch.resolve("clean.xlsx"), workbook(book -> sheet(book, "Snow", "S", 0.1)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile parts = new ZipFile(clean.toFile());
                ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (ZipEntry part : Collections.list(parts.entries())) {
                byte[] content = parts.getInputStream(part).readAllBytes();
                if (random.nextInt(4) == 0) {
                    content[random.nextInt(content.length)] = (byte) "<>\"&9-sZ\0".charAt(random.nextInt(9));
                }
                zip.putNextEntry(new ZipEntry(part.getName()));
                zip.write(content);
            }
        }
        byte[] garbled = bytes.toByteArray();
        garbled[random.nextInt(garbled.length)] ^= (byte) (random.nextInt(4) == 0 ? 16 : 0);

        Run run = check(scratch, garbled);

        assertThat(run.exit()).isBetween(0, 2);
        assertThat(run.err()).contains("rows read").doesNotContain("Exception");
    }
}
