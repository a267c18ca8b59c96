package org.eurojoint.material;

import static java.lang.Math.max;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eurojoint.text.Names;
import org.eurojoint.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A structural steel: a grade, whose strengths depend on thickness and annex, or strengths given outright. */
public final class Steel {
    /** Young's modulus in N/mm², EN 1993-1-1 3.2.6. */
    public static final double E = 210_000;

    /** In kg/mm³. */
    public static final double DENSITY = 7850e-9;

    private static final List<String> GRADES =
            List.of("S235", "S275", "S355", "S420", "S450", "S460", "S500", "S550", "S620", "S690", "S700");

    /** The toughness classes of EN 10025-2 share their strengths, as do those of hollow sections, which end in H. */
    private static final Pattern GRADE = Pattern.compile(
            "(S235|S275|S355)(?:JR|J0|J2|K2)?H?|S450(?:JR|J0|J2|K2)?|(S420|S460)(?:NL?)?|(S500|S550|S620|S690)(?:QL?)?|S700(?:MC)?");

    private static final Map<String, Steel> BY_NAME = GRADES.stream()
            .collect(Collectors.toMap(name -> name, name -> new Steel(Integer.parseInt(name, 1, 4, 10), null)));

    private final int grade;
    private final String gradeName;
    private final @Nullable Strength given;

    private Steel(int grade, @Nullable Strength given) {
        this.grade = grade;
        gradeName = "S" + grade;
        this.given = given;
    }

    /**
     * A grade such as {@code S355}.
     *
     * @throws IllegalArgumentException naming the nearest grade, if there is none of this name
     */
    public static Steel named(String name) {
        Steel plain = BY_NAME.get(name);
        if (plain == null) {
            Matcher match = GRADE.matcher(Names.fold(name));
            if (!match.matches()) {
                throw new IllegalArgumentException(Names.unknown("steel", name, GRADES));
            }
            return named(match.group().substring(0, 4));
        }
        return plain;
    }

    /**
     * Strengths in N/mm² that hold at any thickness. It counts as the lowest grade that reaches {@code fy}.
     *
     * @throws IllegalArgumentException if {@code fu} is below {@code fy}
     */
    public static Steel of(double fy, double fu) {
        if (fu < fy) {
            throw new IllegalArgumentException("fu must be at least fy");
        }
        int grade =
                fy <= 235 ? 235 : fy <= 275 ? 275 : fy <= 355 ? 355 : fy <= 420 ? 420 : max(460, (int) Math.ceil(fy));
        return new Steel(grade, new Strength(fy, fu, grade));
    }

    /** The number in the grade's name, such as 355. */
    public int grade() {
        return grade;
    }

    /** The strengths, where they were given outright. */
    public Optional<Strength> givenStrength() {
        return Optional.ofNullable(given);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Steel that && grade == that.grade && Objects.equals(given, that.given);
    }

    @Override
    public int hashCode() {
        return Objects.hash(grade, given);
    }

    @Override
    public String toString() {
        return given == null ? gradeName : "f_y " + Numbers.brief(given.fy()) + ", f_u " + Numbers.brief(given.fu());
    }
}
