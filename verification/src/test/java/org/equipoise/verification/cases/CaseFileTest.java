package org.equipoise.verification.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.equipoise.verification.cases.Samples.BURGERS;
import static org.equipoise.verification.cases.Samples.EULER;
import static org.equipoise.verification.cases.Samples.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.equipoise.verification.io.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseFileTest {
    @TempDir
    Path folder;

    private static double[] at(double radius, String... settings) {
        return read(EULER, settings).problem().initialData().at(radius);
    }

    @Test
    void everySchemeKeyHasADefault() {
        assertThat(read(EULER).settings())
                .containsEntry("model.mass", "1")
                .containsEntry("mesh.inner_radius", "2")
                .containsEntry("scheme.order", "2")
                .containsEntry("scheme.balanced", "true")
                .containsEntry("scheme.flux", "roe")
                .containsEntry("scheme.cfl", "0.5")
                .containsEntry("scheme.outer_boundary", "steady");
    }

    @Test
    void settingsReachKeysByPathOrByName() {
        assertThat(read(EULER, "mesh.cells=1_000", "order=3", "flux=hll", "alpha=0.1", "sound_speed=3/10")
                        .settings())
                .containsEntry("mesh.cells", "1000")
                .containsEntry("scheme.reconstruction", "cweno3")
                .containsEntry("scheme.flux", "hll")
                .containsEntry("parameters.alpha", "0.1")
                .containsEntry("model.sound_speed", "0.3");
    }

    @Test
    void aSteadyPieceFollowsTheStateThroughItsPoint() {
        assertThat(at(3, "initial=[{steady={r=10,rho=1,v=0.6}}]"))
                .containsExactly(new double[] {13.291996367340754, 0.7688923409099354}, within(1e-14));
    }

    @Test
    void aPerturbationIsAddedOnlyInsideItsInterval() {
        assertThat(at(4, "alpha=0.2")[1] - at(4)[1]).isCloseTo(0.2, within(1e-15));
        assertThat(at(5.1, "alpha=0.2")).containsExactly(at(5.1));
    }

    @Test
    void theStateAcrossAShockMeetsTheJumpConditions() {
        assertThat(at(8, "initial.2.steady=across-shock")).containsExactly(at(8), within(1e-13));
    }

    @Test
    void transonicAccretionHasItsKnownVelocities() {
        String accretion = "initial=[{transonic={direction=\"inflow\",rho=1}}]";
        assertThat(at(3, accretion)[1]).isCloseTo(-0.7062108746, within(1e-10));
        assertThat(at(10, accretion)[1]).isCloseTo(-0.1981390616, within(1e-10));
    }

    @Test
    void aFluidAtRestIsHydrostatic() {
        double density = StrictMath.pow((1 - 2.0 / 8) / (1 - 2.0 / 4), -1.09 / 0.18);
        assertThat(at(8, "inner_radius=3", "initial=[{steady={r=4,rho=1,v=0}}]"))
                .containsExactly(new double[] {density, 0}, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cells = 40        | cels = 40           | a.toml:7: unknown key 'cels' in mesh; did you mean 'cells'?
            [time]            | [tim]               | did you mean 'time'?
            cells = 40        | ``                  | the key 'cells' is missing
            cells = 40        | cells = 10000001    | from 2 to 10,000,000, not 10000001
            cells = 40        | cells = 40.5        | a.toml:7: mesh.cells: expected a whole number
            cells = 40        | inner_radius = 1.5  | a.toml:7: mesh.inner_radius: 1.5 is inside the horizon
            sound_speed = 0.3 | sound_speed = 1     | strictly between 0 and 1
            end = 1.0         | end = -1            | a.toml:9: time.end: must not be negative
            end = 1.0         | end = nan           | expected a finite number
            alpha = 0.0       | alpha = 0.5         | a.toml:18: perturbation.1.v: v is 1.
            alpha = 0.0       | r = 0.5             | parameters.r: choose a name
            alpha*exp         | sqrt(4-r)*0*exp     | a.toml:18: perturbation.1.v: v is NaN at r = 4.
            alpha*exp         | alpa*exp            | did you mean 'alpha'?
            v = 0.15          | v = 1.0             | a.toml:16: initial.2.steady:
            rho = 4.0         | rho = 0             | rho must be positive
            v = 0.15          | v = 0.29            | does not reach across its piece, from r = 6 to 10
            until = 6.0       | ``                  | needs 'until'
            to = 5.0          | to = 2.0            | must lie beyond 'from'
            end = 1.0         | end = 1,0           | write decimals with a point
            end = 1.0         | end = 1.            | a digit on each side
            end = 1.0         | end = 1/2           | in quotes
            end = 1.0         | end =\u00a01        | no-break space
            "euler"           | euler               | in quotes
            "euler"           | \u201ceuler\u201d   | use straight quotes
            "euler"           | "Euler"             | did you mean 'euler'?
            """)
    void aWrongFileIsRefusedWithItsPlaceAndCure(String good, String bad, String message) {
        assertThatThrownBy(() -> read(EULER.replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("a.toml:")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cells                        | expected KEY=VALUE
            celss=3                      | did you mean 'cells'?
            parameters.beta=3            | no parameter 'beta'
            initial.3.until=7            | from 1 to 2
            flux=godunov                 | roe
            averages=exact               | only Burgers
            order=4                      | expected 1, 2, 3 or 5
            spacing=-s                   | must rise
            spacing=s*(1.5 - s)          | must rise
            spacing=log(s)               | -Infinity at s = 0
            spacing=2                    | a formula that rises
            spacing=geometric            | "logarithmic"
            spacing=s^30                 | give each cell a width
            cfl=0                        | must be positive
            initial=[{rho=-1,v=0}]       | the density must be positive
            initial=[{rho=1,v=-1}]       | the speed of light
            initial=[{rho=1e308,v=0.7}]  | rescale the density
            initial=[{v=0,steady="x"}]   | exactly one of
            """)
    void aWrongSettingIsRefused(String setting, String message) {
        assertThatThrownBy(() -> read(EULER, setting))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("--set " + setting)
                .hasMessageContaining(message);
    }

    @Test
    void burgersRefusesWhatOnlyEulerHas() {
        assertThatThrownBy(() -> read(BURGERS, "sound_speed=0.3")).hasMessageContaining("no sound speed");
        assertThatThrownBy(() -> read(BURGERS, "initial=[{transonic={rho=1}}]")).hasMessageContaining("only Euler");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void aFileSavedOnWindowsReadsLikeACleanOne(String charset, boolean mark) throws IOException {
        String text = EULER.replace("Steady", "Parés'");
        Path file = folder.resolve("a.toml");
        Files.writeString(file, (mark ? "\ufeff" : "") + text.replace("\n", "\r\n"), Charset.forName(charset));
        assertThat(CaseFile.load(file).read(Parts.builtIn())).isEqualTo(read(text));
    }

    @Test
    void aBuiltInCaseFoundByNameIsTheFileInTheLibrary() {
        for (CaseFile listed : CaseLibrary.builtIn()) {
            CaseFile found = CaseLibrary.find(listed.name());
            assertThat(found.path()).isEqualTo(listed.path()).isRegularFile();
            assertThat(found.root()).hasToString(listed.root().toString());
        }
    }

    @Test
    void aFileOverOneMegabyteIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("a.toml"), EULER + "#".repeat(1 << 20));
        assertThatThrownBy(() -> CaseFile.load(file)).hasMessageContaining("limit of 1 MB");
    }
}
