package org.eurojoint.material;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A circular, square or rectangular hollow section, in mm. The depth h lies in the plane of bending about y. */
public final class HollowSection {
    private static final double STRIP_OF_CORNER = (10 - 3 * PI) / (12 - 3 * PI);

    private final boolean circular;
    private final double h;
    private final double b;
    private final double t;
    private final Finish finish;
    private final double area;
    private final Bending aboutY;
    private final Bending aboutZ;

    private @Nullable String name;

    private record Bending(double secondMoment, double plasticModulus) {
        Bending minus(Bending hole) {
            return new Bending(secondMoment - hole.secondMoment, plasticModulus - hole.plasticModulus);
        }
    }

    HollowSection(boolean circular, double h, double b, double t, Finish finish) {
        this.circular = circular;
        this.h = h;
        this.b = b;
        this.t = t;
        this.finish = finish;
        double outer = outerRadius();
        double inner = circular || finish == Finish.COLD ? outer - t : t;
        if (!(t >= 0.1 && max(h, b) <= 10_000 && inner > 0 && min(h, b) >= 2 * max(outer, inner + t))) {
            throw new IllegalArgumentException(this
                    + " cannot be made: its wall and corners must fit its size, with t ≥ 0.1 mm and sides up to 10 m");
        }
        area = 2 * t * (h + b - 2 * t) - (4 - PI) * (outer * outer - inner * inner);
        aboutY = solid(h, b, outer).minus(solid(h - 2 * t, b - 2 * t, inner));
        aboutZ = solid(b, h, outer).minus(solid(b - 2 * t, h - 2 * t, inner));
    }

    /**
     * Any size by its name: {@code CHS 168.3x8}, {@code SHS 200x200x8} or {@code SHS 200x8}, {@code RHS 200x100x8}. An
     * RHS is h × b × t, so {@code RHS 100x200x8} is the same tube laid flat.
     *
     * @throws IllegalArgumentException if the name is none of these, or the size is impossible
     */
    public static HollowSection named(String name, Finish finish) {
        return HollowCatalogue.find(name, finish);
    }

    /** The usual sizes of both finishes. */
    public static List<HollowSection> catalogue() {
        return HollowCatalogue.ALL;
    }

    /** A solid rectangle with rounded corners; a circle is one whose corners meet. */
    private static Bending solid(double depth, double width, double radius) {
        double corner = (1 - PI / 4) * radius * radius;
        double arm = depth / 2 - STRIP_OF_CORNER * radius;
        double own = (1.0 / 3 - PI / 16 - 1 / (3 * (12 - 3 * PI))) * pow(radius, 4);
        return new Bending(
                width * pow(depth, 3) / 12 - 4 * (own + corner * arm * arm),
                width * depth * depth / 4 - 4 * corner * arm);
    }

    /** The radii that EN 10210-2 and EN 10219-2 give for calculation. */
    private double outerRadius() {
        if (circular) {
            return h / 2;
        }
        return t * (finish == Finish.HOT ? 1.5 : t <= 6 ? 2 : t <= 10 ? 2.5 : 3);
    }

    public boolean isCircular() {
        return circular;
    }

    /** The depth, or the diameter. */
    public double h() {
        return h;
    }

    /** The width, or the diameter. */
    public double b() {
        return b;
    }

    public double t() {
        return t;
    }

    public Finish finish() {
        return finish;
    }

    public double area() {
        return area;
    }

    /** The outer perimeter. */
    public double perimeter() {
        return 2 * (h + b) - 2 * (4 - PI) * outerRadius();
    }

    /** About y. */
    public double secondMoment() {
        return aboutY.secondMoment();
    }

    public double secondMomentZ() {
        return aboutZ.secondMoment();
    }

    /** About y. */
    public double elasticModulus() {
        return 2 * secondMoment() / h;
    }

    public double elasticModulusZ() {
        return 2 * secondMomentZ() / b;
    }

    /** About y. */
    public double plasticModulus() {
        return aboutY.plasticModulus();
    }

    public double plasticModulusZ() {
        return aboutZ.plasticModulus();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HollowSection that
                && circular == that.circular
                && h == that.h
                && b == that.b
                && t == that.t
                && finish == that.finish;
    }

    @Override
    public int hashCode() {
        return Objects.hash(circular, h, b, t, finish);
    }

    /** The name that {@link #named} takes. */
    @Override
    public String toString() {
        String known = name;
        if (known == null) {
            known = (circular ? "CHS " : (h == b ? "SHS " : "RHS ") + plain(h) + "x") + plain(b) + "x" + plain(t);
            name = known;
        }
        return known;
    }

    private static String plain(double size) {
        return BigDecimal.valueOf(size).stripTrailingZeros().toPlainString();
    }
}
