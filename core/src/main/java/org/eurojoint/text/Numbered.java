package org.eurojoint.text;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Names or keys that go by a number. Those for small numbers are made once, since joining text is slow beside a formula. */
public final class Numbered<T> {
    private static final int KEPT = 8;

    private final IntFunction<T> make;
    private final List<T> kept;

    public Numbered(IntFunction<T> make) {
        this.make = make;
        kept = IntStream.range(0, KEPT).mapToObj(make).toList();
    }

    public T get(int number) {
        return number >= 0 && number < KEPT ? kept.get(number) : make.apply(number);
    }
}
