package org.eurojoint.binding;

import static java.lang.Math.max;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eurojoint.document.Node;
import org.eurojoint.spi.Key;
import org.eurojoint.text.Numbers;
import org.eurojoint.text.UnitNames;
import org.eurojoint.trace.Unit;
import org.jspecify.annotations.Nullable;

/** Reads a finite number within its key's bounds, and converts it to N, mm and radians. */
record NumberReader(Unit unit, Key.Sign sign, double least, double greatest, boolean whole) implements Reader {
    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?) *+(|[\\p{L}°%].*)");
    private static final Pattern GROUPED = Pattern.compile("[-+−]?[1-9]\\d{0,2},\\d{3}(?!\\d).*");
    private static final Pattern LEADING_ZERO = Pattern.compile("[-+]?0\\d.*");

    /** Far below any real size; it keeps products of sizes clear of underflow. */
    private static final double SMALLEST_POSITIVE = 1e-3;

    static NumberReader of(Key key, boolean whole) {
        return new NumberReader(whole ? Unit.NONE : key.unit(), key.sign(), key.min(), key.max(), whole);
    }

    @Override
    public Object read(Node node, KeyPath path, FaultLog log) {
        if (node instanceof Node.Numeral numeral) {
            return inRange(numeral.value(), node, path, log);
        }
        return node instanceof Node.Text text && isPlain(text.text())
                ? inRange(Double.parseDouble(text.text()), node, path, log)
                : readTyped(node, path, log);
    }

    /** Whether this is a quantity within its bounds; false for a count. */
    boolean takes(double value) {
        return !whole && breach(value) == null;
    }

    /** With a unit, a decimal comma, an exponent or a typographic minus. */
    private Object readTyped(Node node, KeyPath path, FaultLog log) {
        Matcher typed = QUANTITY.matcher(
                node instanceof Node.Text text ? withPoint(text.text().replace('−', '-')) : "");
        OptionalDouble factor = !typed.matches()
                ? OptionalDouble.empty()
                : typed.group(2).isEmpty() ? OptionalDouble.of(1) : UnitNames.factor(unit, typed.group(2));
        if (node instanceof Node.Text text
                && factor.isEmpty()
                && GROUPED.matcher(text.text()).matches()) {
            return reject(
                    node,
                    path,
                    log,
                    "'" + text.text()
                            + "' could have a decimal comma or a thousands mark; write a decimal point, or no mark");
        }
        if (factor.isEmpty() && typed.matches() && unit != Unit.NONE) {
            return reject(
                    node, path, log, "'" + typed.group(2) + "' is no unit for this key, which is in " + unit.symbol());
        }
        if (factor.isEmpty()) {
            return rejectKind(node, path, log, "a number such as 12.5" + inUnit());
        }
        if (LEADING_ZERO.matcher(typed.group(1)).matches()) {
            // In a list, 1,050 would arrive as 1 and 050.
            return reject(node, path, log, "'" + typed.group() + "' has a leading zero; write numbers like 1050.5");
        }
        return inRange(Double.parseDouble(typed.group(1)) * factor.getAsDouble(), node, path, log);
    }

    private Object inRange(double value, Node node, KeyPath path, FaultLog log) {
        String breach = breach(value);
        if (breach != null) {
            return reject(node, path, log, "must be " + breach + ", not " + Numbers.rounded(value, 8));
        }
        if (whole) {
            return (int) value;
        }
        return unit.toBase(value);
    }

    /** A decimal comma is taken, but not where it could be a thousands mark. */
    private static String withPoint(String typed) {
        return typed.indexOf(',') < 0 || GROUPED.matcher(typed).matches() ? typed : typed.replace(',', '.');
    }

    /** Digits with at most one point, no leading zero and no unit, as nearly all numbers are. */
    private static boolean isPlain(String typed) {
        int first = typed.startsWith("-") ? 1 : 0;
        int point = typed.indexOf('.');
        for (int i = first; i < typed.length(); i++) {
            if ((typed.charAt(i) < '0' || typed.charAt(i) > '9') && i != point) {
                return false;
            }
        }
        return first < typed.length() && first != point && (typed.charAt(first) != '0' || point == first + 1);
    }

    private String withUnit(double bound) {
        return Numbers.withUnit(unit.toBase(bound), unit);
    }

    private String inUnit() {
        return unit == Unit.NONE ? "" : " (in " + unit.symbol() + ")";
    }

    private @Nullable String breach(double value) {
        if (!Double.isFinite(value)) {
            return "a finite number";
        }
        if (sign == Key.Sign.POSITIVE && value < SMALLEST_POSITIVE) {
            return value > 0 ? "at least " + SMALLEST_POSITIVE : "positive";
        }
        if (sign == Key.Sign.NOT_NEGATIVE && value < 0) {
            return "zero or more";
        }
        if (value < least) {
            return "at least " + withUnit(least);
        }
        if (value > greatest) {
            return "at most " + withUnit(greatest);
        }
        return whole && value != Math.rint(value) ? "a whole number" : null;
    }

    @Override
    public Object unknown() {
        if (whole) {
            return 1;
        }
        return Double.NaN;
    }

    @Override
    public Shape shape() {
        double bySign = switch (sign) {
            case POSITIVE -> whole ? 1 : SMALLEST_POSITIVE;
            case NOT_NEGATIVE -> 0;
            case ANY -> least;
        };
        return new Shape.Quantity(unit, max(least, bySign), greatest, whole);
    }
}
