package org.equipoise.solver.machines;

import static org.assertj.core.api.Assertions.assertThat;

import org.equipoise.solver.internal.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VectorsTest {
    /** Prints whether a loop that has run for long moves to the Vector API. */
    public static void main(String[] arguments) {
        Vectors loop = new Vectors();
        loop.worthUsing(1_000_000_000);
        loop.worthUsing(1_000_000_000);
        System.out.println(loop.worthUsing(256));
    }

    @ParameterizedTest
    @CsvSource({"-Xmixed, true", "-XX:TieredStopAtLevel=1, false", "-Xint, false"})
    void loopsStayScalarWithoutTheOptimisingCompiler(String flag, String moves) throws Exception {
        assertThat(OtherJvm.run(OtherJvm.HOME, "--add-modules=jdk.incubator.vector " + flag, VectorsTest.class))
                .containsExactly(moves);
    }
}
