package org.eurojoint.binding;

import java.util.List;
import java.util.stream.Stream;
import org.eurojoint.trace.Unit;

/** What a key takes, for schemas, templates and the columns of load tables. */
public sealed interface Shape {
    /** The bounds are in the file's unit. */
    record Quantity(Unit unit, double least, double greatest, boolean whole) implements Shape {}

    /**
     * A text.
     *
     * @param closed whether only {@code names} will do
     * @param spelledOut the keys that may stand in its place
     */
    record Name(List<String> names, boolean closed, List<Shape> spelledOut) implements Shape {}

    record ListOf(Shape items) implements Shape {}

    /** Under names of the user's own. */
    record MapOf(Shape values) implements Shape {}

    record Block(List<Field> fields) implements Shape {
        public Block and(List<Field> more) {
            return new Block(Stream.concat(fields.stream(), more.stream()).toList());
        }
    }

    /** {@code orElse} is the default as a file spells it, or empty. */
    record Field(String name, String doc, Shape shape, boolean required, String orElse) {
        public static Field optional(String name, String doc, Shape shape) {
            return new Field(name, doc, shape, false, "");
        }
    }

    static Block of(Class<?> record) {
        return RecordReader.of(record).shape();
    }
}
