package org.eurojoint.result;

import java.util.function.Function;
import org.eurojoint.trace.Unit;

/**
 * Names one result and gives it a type. Two keys with one {@link #name()} find the same result.
 *
 * @param <T> what {@link Values#get} returns for it
 */
public final class ResultKey<T> {
    private final String name;
    private final String label;
    private final Unit unit;
    private final boolean headline;
    private final Function<Value, T> reader;

    private ResultKey(String name, String label, Unit unit, boolean headline, Function<Value, T> reader) {
        this.name = name;
        this.label = label;
        this.unit = unit;
        this.headline = headline;
        this.reader = reader;
    }

    public static ResultKey<Force> force(String name, String label) {
        return new ResultKey<>(name, label, Unit.FORCE, false, value -> new Force(value.number()));
    }

    public static ResultKey<Moment> moment(String name, String label) {
        return new ResultKey<>(name, label, Unit.MOMENT, false, value -> new Moment(value.number()));
    }

    public static ResultKey<RotationalStiffness> stiffness(String name, String label) {
        return new ResultKey<>(
                name, label, Unit.ROTATIONAL_STIFFNESS, false, value -> new RotationalStiffness(value.number()));
    }

    /** A number that is read in {@code unit}. */
    public static ResultKey<Double> number(String name, String label, Unit unit) {
        return new ResultKey<>(name, label, unit, false, Value::number);
    }

    public static ResultKey<String> text(String name, String label) {
        return new ResultKey<>(
                name, label, Unit.NONE, false, value -> value.text().orElseThrow());
    }

    /** The same key, marked to appear in a summary. */
    public ResultKey<T> headline() {
        return new ResultKey<>(name, label, unit, true, reader);
    }

    /** A key of the same type under another name. */
    public ResultKey<T> renamed(String newName, String newLabel) {
        return new ResultKey<>(newName, newLabel, unit, headline, reader);
    }

    /** The key in JSON, such as {@code M_j_Rd}. */
    public String name() {
        return name;
    }

    /** The symbol or words for people, such as {@code M_j,Rd}. */
    public String label() {
        return label;
    }

    public Unit unit() {
        return unit;
    }

    public boolean isHeadline() {
        return headline;
    }

    /** This key with a number in N, mm and radians. */
    public Value of(double base) {
        return new Value(this, base, null);
    }

    public Value of(String text) {
        return new Value(this, 0, text);
    }

    T read(Value value) {
        return reader.apply(value);
    }

    @Override
    public String toString() {
        return name;
    }
}
