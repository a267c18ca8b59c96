package org.eurojoint.cli.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eurojoint.Joint;
import org.eurojoint.binding.Vocabulary;
import org.eurojoint.document.JointDocument;
import org.eurojoint.result.Fault;
import org.eurojoint.text.Names;

/** A table of load cases, in CSV or on the sheets of a workbook, shared out among joints. */
public final class LoadTable {
    private final Map<String, List<JointDocument>> joints = new LinkedHashMap<>();
    private final Map<String, LoadColumns> types = new LinkedHashMap<>();
    private final Map<String, TableLoads> loads = new HashMap<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private int rowsRead;
    private boolean usable = true;

    public LoadTable(String source, List<Joint> given, Vocabulary vocabulary) {
        for (Joint joint : given) {
            JointDocument document = (JointDocument) joint;
            joints.computeIfAbsent(idOf(document), name -> new ArrayList<>()).add(document);
            types.computeIfAbsent(typeOf(document), type -> LoadColumns.of(vocabulary.loadCase(type)));
        }
        try {
            for (HeadedSheet sheet : sheets(source)) {
                read(sheet);
            }
            if (rowsRead == 0) {
                throw new UnreadableFile(0, "no row follows the header");
            }
        } catch (UnreadableFile e) {
            refuse(e.toFault(source));
        }
    }

    /** Those that belong to no joint. */
    public List<Fault> faults() {
        return faults;
    }

    /** What was guessed or passed over in reading it. */
    public List<String> notices() {
        return notices;
    }

    /** Whether the file and its headers were understood. If not, no joint may be checked with it. */
    public boolean isUsable() {
        return usable;
    }

    public int rowsRead() {
        return rowsRead;
    }

    public TableLoads of(Joint joint) {
        return loads.getOrDefault(idOf((JointDocument) joint), new TableLoads());
    }

    private List<HeadedSheet> sheets(String source) throws UnreadableFile {
        byte[] bytes = TextFile.bytes(source);
        if (bytes.length > 1 && bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF) {
            throw new UnreadableFile(0, "this is an xls workbook, or one with a password; save it as xlsx or CSV");
        }
        List<HeadedSheet> found = new ArrayList<>();
        if (bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
            for (Sheet sheet : WorkbookSheet.all(source, bytes)) {
                Optional<HeadedSheet> headed = HeadedSheet.find(List.of(sheet), this::isKnown);
                if (headed.isPresent()) {
                    found.add(headed.get());
                } else {
                    sheet.walk(
                            1,
                            row -> notices.add(
                                    sheet.source() + ": this sheet has no header that is known, and is not read"));
                }
            }
        } else {
            String text = TextFile.decode(bytes, joints.keySet(), notice -> notices.add(source + ": " + notice));
            HeadedSheet.find(CsvSheet.readings(source, text), this::isKnown).ifPresent(found::add);
        }
        if (found.isEmpty()) {
            throw new UnreadableFile(1, "no header was found; name the columns like: joint, case, M, V");
        }
        return found;
    }

    private void read(HeadedSheet sheet) throws UnreadableFile {
        List<Heading> headings = sheet.headings();
        int jointColumn = IntStream.range(0, headings.size())
                .filter(i -> headings.get(i).namesJoint())
                .findFirst()
                .orElse(-1);
        checkHeader(sheet, jointColumn >= 0);
        int[] numeric = IntStream.range(0, headings.size())
                .filter(i -> isForce(headings.get(i)))
                .toArray();
        Set<Character> marks = new HashSet<>();
        sheet.walk(row -> {
            rowsRead++;
            for (int column : numeric) {
                if (!row.cell(column).isNumber()) {
                    NumberStyle.decimalMark(row.cell(column).text()).ifPresent(marks::add);
                }
            }
        });
        if (usable) {
            NumberStyle style = NumberStyle.of(marks, sheet.sheet().splitsAtCommas());
            Map<String, RowFormat> formats = new HashMap<>();
            types.forEach((type, columns) -> formats.put(type, new RowFormat(sheet, style, columns)));
            sheet.walk(row -> take(sheet.sheet().source(), row, jointColumn, formats));
        }
    }

    private void checkHeader(HeadedSheet sheet, boolean namesJoints) {
        BiConsumer<String, String> reject = (key, message) ->
                refuse(new Fault(sheet.sheet().source(), sheet.header().line(), key, message));
        List<String> known = Stream.concat(
                        Stream.of("joint", "case"), types.values().stream().flatMap(LoadColumns::names))
                .distinct()
                .toList();
        Set<String> seen = new HashSet<>();
        for (Heading heading :
                sheet.headings().stream().filter(one -> !one.typed().isEmpty()).toList()) {
            if (!isKnown(heading)) {
                reject.accept(heading.typed(), Names.unknown("column", heading.typed(), known));
            } else if (!seen.add(heading.namesCase() ? "CASE" : heading.name())) {
                reject.accept(heading.typed(), "repeated column");
            }
        }
        if (!namesJoints && joints.size() != 1) {
            reject.accept("joint", "this column is needed where there is not exactly one joint");
        }
    }

    private void take(String source, Sheet.Row row, int jointColumn, Map<String, RowFormat> formats) {
        String id = jointColumn < 0
                ? joints.keySet().iterator().next()
                : Names.fold(row.cell(jointColumn).text());
        List<JointDocument> named = joints.getOrDefault(id, List.of());
        if (named.isEmpty()) {
            faults.add(new Fault(
                    source,
                    row.line(),
                    "joint",
                    "no joint is named '" + row.cell(jointColumn).text() + "'"));
            return;
        }
        TableLoads own = loads.computeIfAbsent(id, unused -> new TableLoads());
        if (named.size() > 1) {
            own.faults.add(new Fault(source, row.line(), "joint", "more than one joint has this name"));
        } else {
            own.cases.add(
                    Objects.requireNonNull(formats.get(typeOf(named.get(0)))).read(row, own.faults::add));
        }
    }

    private void refuse(Fault fault) {
        faults.add(fault);
        usable = false;
    }

    private boolean isKnown(Heading heading) {
        return heading.namesJoint() || heading.namesCase() || isForce(heading);
    }

    private boolean isForce(Heading heading) {
        return types.values().stream().anyMatch(columns -> columns.find(heading).isPresent());
    }

    private static String idOf(JointDocument joint) {
        return Names.fold(joint.keys().text("name").orElse(joint.defaultName()));
    }

    private static String typeOf(JointDocument joint) {
        return joint.keys().text("type").orElse("");
    }
}
