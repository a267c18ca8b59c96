package org.eurojoint.hollow.joint;

import java.util.function.Function;
import org.eurojoint.trace.Trace;
import org.jspecify.annotations.Nullable;

/** What one joint's load cases share. Each result is worked out, and so traced, when the first case needs it. Not thread-safe. */
final class SharedWork {
    /** One kind of result, and its heading in the trace. Kinds are told apart by identity. */
    @SuppressWarnings("UnusedTypeParameter") // it types what once returns
    static final class Kind<T> {
        private final String heading;

        Kind(Mode mode, String detail) {
            heading = mode.title + detail;
        }
    }

    /** A kind for each plane of bending. */
    record InPlanes<T>(Kind<T> inPlane, Kind<T> outOfPlane) {
        static <T> InPlanes<T> of(Mode mode) {
            return new InPlanes<>(
                    new Kind<>(mode, ", moment in the plane"), new Kind<>(mode, ", moment out of the plane"));
        }

        Kind<T> in(boolean plane) {
            return plane ? inPlane : outOfPlane;
        }
    }

    private record Known(
            Kind<?> kind,
            @Nullable Brace brace,
            double first,
            double second,
            Object result,
            @Nullable Known earlier) {}

    private final Trace trace;
    private @Nullable Known latest;

    SharedWork(Trace trace) {
        this.trace = trace;
    }

    <T> T once(Kind<T> kind, @Nullable Brace brace, Function<Trace, T> working) {
        return once(kind, brace, 0, 0, working);
    }

    /** For a result with two variants, such as for a brace in tension and in compression. */
    <T> T once(Kind<T> kind, Brace brace, boolean variant, Function<Trace, T> working) {
        return once(kind, brace, variant ? 1 : 0, 0, working);
    }

    /**
     * The kind, the brace and the two numbers must hold all that {@code working} takes from its caller.
     *
     * @param brace null for a result of the chord's own
     */
    @SuppressWarnings({"unchecked", "ReferenceEquality"
    }) // a kind has one type of result, and a joint makes its braces once
    <T> T once(Kind<T> kind, @Nullable Brace brace, double first, double second, Function<Trace, T> working) {
        for (Known known = latest; known != null; known = known.earlier) {
            if (known.kind == kind && known.brace == brace && known.first == first && known.second == second) {
                return (T) known.result;
            }
        }
        T result = working.apply((brace == null ? trace.section("The chord") : trace.section("Joint at ", brace.name()))
                .section(kind.heading));
        latest = new Known(kind, brace, first, second, result, latest);
        return result;
    }
}
