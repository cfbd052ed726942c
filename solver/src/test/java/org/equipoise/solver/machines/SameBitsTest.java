package org.equipoise.solver.machines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SameBitsTest {
    // Vector loops become SIMD instructions only in the optimising compiler, so it is made to take them early.
    private static final String COMPILED = OtherJvm.VECTORS + " -Xbatch -XX:CompileCommand=quiet"
            + " -XX:CompileCommand=CompileThresholdScaling,*Lanes::*,0.02";

    private static final List<String> HERE =
            Fingerprints.all().stream().map(Supplier::get).toList();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-XX:TieredStopAtLevel=1 -Dequipoise.vectors=on",
                COMPILED,
                COMPILED + " -XX:UseAVX=2",
                COMPILED + " -XX:MaxVectorSize=16"
            })
    void withoutTheVectorModuleAndAtEveryWidth(String flags) throws Exception {
        assertThat(OtherJvm.run(OtherJvm.HOME, flags, Fingerprints.class)).isEqualTo(HERE);
    }

    @Test
    void onEveryOtherJdkInstalledBesideThisOne() throws Exception {
        List<Path> homes = otherJdks();
        assumeFalse(homes.isEmpty(), "no other JDK from 17 on is installed beside this one");
        for (Path home : homes) {
            assertThat(OtherJvm.run(home.toString(), COMPILED, Fingerprints.class))
                    .as("%s", home)
                    .isEqualTo(HERE);
        }
    }

    @Test
    void onSeveralThreads() {
        assertThat(Fingerprints.all().parallelStream().map(Supplier::get).toList())
                .isEqualTo(HERE);
    }

    private static List<Path> otherJdks() throws IOException {
        Path own = Path.of(OtherJvm.HOME).toRealPath();
        try (Stream<Path> homes = Files.list(own.getParent())) {
            return homes.filter(home -> !home.equals(own) && !Files.isSymbolicLink(home))
                    .filter(SameBitsTest::isRecentJdk)
                    .toList();
        }
    }

    private static boolean isRecentJdk(Path home) {
        try (Stream<String> lines = Files.lines(home.resolve("release"))) {
            return lines.anyMatch(line -> line.matches("JAVA_VERSION=\"(1[7-9]|[2-9]\\d)\\b.*"));
        } catch (IOException notAJdk) {
            return false;
        }
    }
}
