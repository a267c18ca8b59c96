package org.eurojoint.common;

import java.util.List;
import java.util.function.Supplier;
import org.eurojoint.spi.Assembly;
import org.eurojoint.spi.AssemblyRequest;

/**
 * An assembly that settles part of its detailing by its loads, and so must see them all before it checks one.
 *
 * @param <I> the joint's keys
 * @param <L> one load case's keys
 */
public interface SeesAllCases<I extends Record, L extends Record> extends Assembly<I, L> {
    LoadCheck<L> analyse(I input, List<L> loads, AssemblyRequest request);

    @Override
    default LoadCheck<L> analyse(I input, AssemblyRequest request) {
        return analyse(input, List.of(), request);
    }

    static <I extends Record, L extends Record> LoadCheck<L> analyse(
            Assembly<I, L> assembly, I input, Supplier<List<L>> loads, AssemblyRequest request) {
        return assembly instanceof SeesAllCases<I, L> seeing
                ? seeing.analyse(input, loads.get(), request)
                : assembly.analyse(input, request);
    }
}
