package org.eurojoint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eurojoint.Joint;
import org.eurojoint.Keys;
import org.eurojoint.bolted.Backing;
import org.eurojoint.bolted.BasePlate;
import org.eurojoint.bolted.Cleats;
import org.eurojoint.bolted.Covers;
import org.eurojoint.bolted.ExtensionRib;
import org.eurojoint.bolted.GroupPlate;
import org.eurojoint.bolted.Plate;
import org.eurojoint.bolted.TStubJoint;
import org.eurojoint.hollow.Tube;
import org.eurojoint.material.Finish;
import org.eurojoint.material.ISection;
import org.eurojoint.material.Steel;
import org.eurojoint.welded.Haunch;
import org.eurojoint.welded.Stiffener;
import org.eurojoint.welded.WebPlates;
import org.eurojoint.welded.WeldGroup;
import org.eurojoint.welded.WeldedJoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Wherever a builder takes a steel, it also takes a grade's name, and writes the same keys. */
class SteelByNameTest {
    static Stream<Keys<?>> builders() {
        return Stream.of(
                Haunch.of(1, 2),
                Stiffener.of(1, 2),
                WebPlates.of(1, 2, 3),
                WeldGroup.builder(),
                Backing.of(1, 2, 3),
                BasePlate.builder(),
                Cleats.of(1, 2, "S235"),
                Covers.onWeb(1, 2, "S235"),
                ExtensionRib.of(1, 2),
                GroupPlate.of(1, "S235"),
                Plate.of(1, 2, "S235"),
                TStubJoint.builder());
    }

    @ParameterizedTest
    @MethodSource("builders")
    void aNameWritesWhatTheSteelDoes(Keys<?> builder) throws ReflectiveOperationException {
        List<Method> methods = Stream.of(builder.getClass().getMethods())
                .filter(method -> List.of(method.getParameterTypes()).contains(Steel.class))
                .toList();
        assertThat(methods).isNotEmpty();
        for (Method byObject : methods) {
            Class<?>[] types = byObject.getParameterTypes();
            types[types.length - 1] = String.class;
            Method byName = builder.getClass().getMethod(byObject.getName(), types);
            assertThat(keys(byName, builder, "S420")).isEqualTo(keys(byObject, builder, Steel.named("S420")));
        }
    }

    @Test
    void soDoAHaunchsSectionAndAFamilyOfTubes() {
        assertThat(keys(Haunch.of(1, 2).section("IPE 300")))
                .isEqualTo(keys(Haunch.of(1, 2).section(ISection.named("IPE 300"))));
        assertThat(keys(Tube.anyOf("SHS", Finish.HOT, "S420")))
                .isEqualTo(keys(Tube.anyOf("SHS", Finish.HOT, Steel.named("S420"))));
    }

    /** The steel comes last, after the dimensions. */
    private static Joint keys(Method method, Keys<?> builder, Object steel) throws ReflectiveOperationException {
        Object[] arguments = new Object[method.getParameterCount()];
        Arrays.setAll(arguments, i -> i == arguments.length - 1 ? steel : (Object) (10.0 + i));
        return keys((Keys<?>) method.invoke(builder, arguments));
    }

    private static Joint keys(Keys<?> block) {
        return WeldedJoint.builder().with("block", block).build();
    }
}
