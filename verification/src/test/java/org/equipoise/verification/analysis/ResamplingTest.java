package org.equipoise.verification.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResamplingTest {
    private static double[] stretched(int cells) {
        return IntStream.rangeClosed(0, cells)
                .mapToDouble(i -> (double) i / cells)
                .map(s -> s + s * s)
                .toArray();
    }

    private static double[] averagesOfQuartic(double[] faces) {
        return IntStream.range(1, faces.length)
                .mapToDouble(i ->
                        (StrictMath.pow(faces[i], 5) - StrictMath.pow(faces[i - 1], 5)) / (faces[i] - faces[i - 1]))
                .toArray();
    }

    @Test
    void polynomialsCarryOverExactlyBetweenMeshesThatDoNotNest() {
        double[] fine = stretched(17);
        double[] coarse = stretched(7);
        assertThat(Resampling.average(fine, averagesOfQuartic(fine), coarse))
                .containsExactly(averagesOfQuartic(coarse), within(1e-11));
        assertThat(Resampling.interpolate(
                        fine, Arrays.stream(fine).map(x -> x * x * x).toArray(), coarse, 6))
                .containsExactly(Arrays.stream(coarse).map(x -> x * x * x).toArray(), within(1e-12));
    }

    @Test
    void findsTheFacesOfAStretchedMesh() {
        double[] faces = stretched(12);
        double[] centres = IntStream.range(0, 12)
                .mapToDouble(i -> (faces[i] + faces[i + 1]) / 2)
                .toArray();
        assertThat(Resampling.facesAround(centres)).containsExactly(faces, within(1e-12));
    }
}
