package org.equipoise.verification.checks.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.verification.exact.ShockGrowth;

/**
 * A face of a steady profile that waves of one family run into from both sides.
 *
 * @param direction +1 if the flow runs outward through it, or −1
 * @param speed that of the fastest wave beside it, in cells per unit time
 * @param growthRate σ, if the equations themselves make a displacement grow like exp(σt); otherwise 0
 */
record SteadyShock(int face, int direction, double speed, double growthRate) {
    static List<SteadyShock> in(Profile initial) {
        double[] velocities = initial.values("v");
        double soundSpeed = RoundOff.soundSpeed(initial);
        List<SteadyShock> shocks = new ArrayList<>();
        for (int face = 1; face < velocities.length; face++) {
            if (velocities[face - 1] > soundSpeed && velocities[face] < soundSpeed) {
                shocks.add(at(initial, velocities, soundSpeed, face, 1));
            } else if (velocities[face - 1] > -soundSpeed && velocities[face] < -soundSpeed) {
                shocks.add(at(initial, velocities, soundSpeed, face, -1));
            }
        }
        return shocks;
    }

    private static SteadyShock at(Profile initial, double[] velocities, double soundSpeed, int face, int direction) {
        Mesh mesh = initial.mesh();
        double radius = mesh.face(face);
        double fastest = Math.max(Math.abs(velocities[face - 1]), Math.abs(velocities[face]));
        double wave = (1 - initial.model().horizon() / radius) * (fastest + soundSpeed) / (1 + soundSpeed * fastest);
        double[] behind = IntStream.iterate(
                        direction > 0 ? face : face - 1,
                        cell -> cell >= 0 && cell < velocities.length && Math.abs(velocities[cell]) < soundSpeed,
                        cell -> cell + direction)
                .mapToDouble(cell -> velocities[cell])
                .toArray();
        double rate = behind.length > 0 && direction * behind[0] > 0
                ? new ShockGrowth(initial.model().mass(), soundSpeed).rate(radius, direction * mesh.cellWidth(), behind)
                : 0;
        return new SteadyShock(face, direction, wave / mesh.cellWidth(), rate);
    }

    /** How many cells lie between this one and the shock. */
    int distance(int cell) {
        return cell < face ? face - 1 - cell : cell - face;
    }

    boolean isBehind(int cell) {
        return (cell >= face) == (direction > 0);
    }
}
