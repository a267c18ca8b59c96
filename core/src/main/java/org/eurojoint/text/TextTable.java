package org.eurojoint.text;

import static java.lang.Math.max;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Lines up rows of cells in columns, for a terminal. */
public final class TextTable {
    private static final Pattern NUMBER = Pattern.compile("-?(\\d[\\d.]*|∞)");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private final List<List<String>> rows = new ArrayList<>();

    /** Replaces control characters, so that a user's name cannot forge a line or steer the terminal. */
    public static String printable(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || (c >= 0x7F && c <= 0x9F) || (c >= 0x2028 && c <= 0x2069)) {
                return CONTROL.matcher(text).replaceAll(" ");
            }
        }
        return text;
    }

    public TextTable row(String... cells) {
        return row(List.of(cells));
    }

    public TextTable row(List<String> cells) {
        rows.add(cells.stream().map(TextTable::printable).toList());
        return this;
    }

    /** A column that holds only numbers below its first row is set flush right. */
    public void print(String indent, PrintWriter out) {
        int columns = rows.stream().mapToInt(List::size).max().orElse(0);
        int[] widths = new int[columns];
        boolean[] numeric = new boolean[columns];
        Arrays.fill(numeric, rows.size() > 1);
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < rows.get(r).size(); c++) {
                String cell = rows.get(r).get(c);
                widths[c] = max(widths[c], cell.length());
                numeric[c] &= r == 0 || cell.isEmpty() || NUMBER.matcher(cell).matches();
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int c = 0; c < row.size(); c++) {
                String padding = " ".repeat(widths[c] - row.get(c).length());
                line.append(numeric[c] ? padding + row.get(c) : row.get(c) + padding)
                        .append("  ");
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
