import java.util.Set;
import org.equipoise.solver.Balance;
import org.equipoise.solver.FiveCellReconstruction;

/** Jiang and Shu's fifth-order WENO: a blend of three parabolas, in which a rough one has next to no weight. */
public final class WenoJs implements FiveCellReconstruction {
    @Override
    public String name() {
        return "weno-js";
    }

    @Override
    public int order() {
        return 5;
    }

    @Override
    public Balance balance() {
        return Balance.SMOOTH_AND_SHOCKS;
    }

    /** The part fails if it lacks one of these. */
    @Override
    public Set<String> promisedProperties() {
        return Set.of("bounded", "scale-free");
    }

    /** The inner face is its mirror image. With the usual epsilon of 1e-6, the result would depend on the units. */
    @Override
    public double outerFace(double a, double b, double c, double d, double e, double smooth) {
        double epsilon = 1e-6 * smooth * smooth;
        double far = 0.1 / square(epsilon + roughness(a - 2 * b + c, a - 4 * b + 3 * c));
        double central = 0.6 / square(epsilon + roughness(b - 2 * c + d, b - d));
        double near = 0.3 / square(epsilon + roughness(c - 2 * d + e, 3 * c - 4 * d + e));
        return (far * (2 * a - 7 * b + 11 * c) + central * (-b + 5 * c + 2 * d) + near * (2 * c + 5 * d - e))
                / (6 * (far + central + near));
    }

    private static double roughness(double curvature, double twiceTheSlope) {
        return 13.0 / 12 * square(curvature) + 0.25 * square(twiceTheSlope);
    }

    private static double square(double x) {
        return x * x;
    }
}
