package org.eurojoint.engine;

import java.util.Objects;
import java.util.function.Supplier;
import org.eurojoint.result.ModuleVersion;

/** A contribution: how to make it, one uninjected instance to ask about itself, and where it comes from. */
public record Provider<T>(Supplier<? extends T> factory, T sample, ModuleVersion module) {
    static <T> Provider<T> of(Supplier<? extends T> factory) {
        T sample = factory.get();
        return new Provider<>(factory, sample, moduleOf(sample.getClass()));
    }

    public static ModuleVersion moduleOf(Class<?> type) {
        Module module = type.getModule();
        if (module.isNamed()) {
            return new ModuleVersion(
                    module.getName(), module.getDescriptor().rawVersion().orElse(""));
        }
        Package own = type.getPackage();
        // Our jars repeat their module's name as their title, so that results are the same on both paths.
        String title = Objects.requireNonNullElse(own.getImplementationTitle(), "");
        return new ModuleVersion(
                title.startsWith("org.eurojoint.") ? title : own.getName(),
                Objects.requireNonNullElse(own.getImplementationVersion(), ""));
    }

    @Override
    public String toString() {
        // An annex read from a file names that file.
        String own = sample.toString();
        return own.startsWith(sample.getClass().getName() + "@")
                ? sample.getClass().getName() + " (" + module + ")"
                : own;
    }
}
