package org.eurojoint.cli.file;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eurojoint.text.Names;

/** A column's heading, such as {@code M_Ed [kNm]}: its name without case, spacing or "Ed", and any unit. */
record Heading(String typed, String name, Optional<String> unit) {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?)\\s*[\\[(]([^\\])]*)[\\])]");

    private static final int LONGEST = 200;
    private static final Set<String> CASE = Set.of("CASE", "LOADCASE", "COMBINATION", "NAME");

    static Heading of(String typed) {
        Matcher parts = WITH_UNIT.matcher(typed);
        return typed.length() <= LONGEST && parts.matches()
                ? new Heading(typed, plain(parts.group(1)), Optional.of(parts.group(2)))
                : new Heading(typed, plain(typed), Optional.empty());
    }

    static String plain(String name) {
        StringBuilder plain = new StringBuilder();
        Names.fold(name).chars().filter(c -> "_,.-".indexOf(c) < 0).forEach(c -> plain.append((char) c));
        return plain.length() > 2 && plain.toString().endsWith("ED")
                ? plain.substring(0, plain.length() - 2)
                : plain.toString();
    }

    boolean names(String key) {
        return name.equals(plain(key));
    }

    boolean namesJoint() {
        return name.equals("JOINT");
    }

    boolean namesCase() {
        return CASE.contains(name);
    }
}
