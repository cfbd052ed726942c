package org.equipoise.verification.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LawTableTest {
    private static final String LAW =
            "variables = ['u']\nconserved = ['u']\nflux = ['a*u']\nspeeds = ['a']\n[constants]\na = 2";

    @Test
    void constantsFieldsAndParametersAreReplacedByTheirNamesAlone() {
        Case setup = Samples.read(
                Samples.RIVER.replace("steady = { x = 25.0, h = 2.0, u = 2.21 }", "h = 'top + 1 - b'\nu = 'r*x'")
                        + "[parameters]\ntop = 'g/10'",
                "g=5",
                "b=top*exp(-x^2)",
                "inner_radius=-3",
                "to=3");

        assertThat(setup.problem().initialData().at(0)).containsExactly(1, 0);
        assertThat(setup.problem().initialData().at(2)[1]).isEqualTo(4);
        assertThat(setup.settings())
                .containsEntry("model.g", "5")
                .containsEntry("model.b", "(0.5)*exp(-x^2)")
                .containsEntry("mesh.from", "-3")
                .containsEntry("parameters.top", "0.5")
                .doesNotContainKey("parameters.g");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            model.name=shallow_water      | did you mean 'shallow-water'?
            model.gg=1                    | unknown key 'gg' in model
            mesh={ cells = 9, to = 1 }    | the key 'from' is missing
            mesh={ cells = 9, from = 0, to = 1, outer_radius = 1 } | means the same as 'to'
            parameters={ g = 1 }          | choose a name
            initial=[{ h = '1 - x', u = 0 }] | h must not be negative
            initial.steady={ x = 0, h = 0.1, u = 0 } | it ends at x = 8.58
            """)
    void aWrongCaseIsRefusedWithItsCure(String setting, String message) {
        assertThatThrownBy(() -> Samples.read(Samples.RIVER, setting))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aGivenStateMustBeSteadyAndOnAModelFile() {
        assertThatThrownBy(() -> Samples.read(Samples.RIVER, "equilibrium=given", "initial=[{ h = 1, u = 0 }]"))
                .hasMessageContaining("scheme.equilibrium");
        assertThatThrownBy(() -> Samples.read(Samples.BURGERS, "equilibrium=given"))
                .hasMessageContaining("only a model file");
    }

    @Test
    void theSettingsChangeWithAFormulaOfTheFileButNotWithAComment(@TempDir Path folder) {
        Function<String, Map<String, String>> settings = law -> {
            AtomicFiles.write(folder.resolve("law.toml"), law);
            return CaseFile.parse(
                            "model.file = 'law.toml'\nmesh = { from = 0, to = 1, cells = 8 }\ntime.end = 1\ninitial = [{ u = 1 }]",
                            folder.resolve("case.toml"))
                    .read(Parts.builtIn())
                    .settings();
        };

        assertThat(settings.apply(LAW))
                .isEqualTo(settings.apply("# Advection.\n" + LAW))
                .isNotEqualTo(settings.apply("source = ['-u']\n" + LAW));
    }
}
