package org.equipoise.verification.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.equipoise.solver.expression.Tape;
import org.equipoise.solver.laws.Law;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.models.Written;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFilesTest {
    private static final String WATER = """
            variables = ["h", "u"]
            conserved = ["h", "h*u"]
            flux = [
                "h*u",  # the discharge
                "h*u^2 + g*h^2/2",
            ]
            source = [0, "-g*h*d(b)"]
            speeds = ["u - c", "u + c"]
            odd = ["u"]
            [constants]
            g = 9.81
            [fields]
            b = "0"
            [let]
            c = "sqrt(c2)"
            c2 = "g*h"
            """;

    @Test
    void eachBuiltInFileHasItsOwnName() {
        assertThat(ModelFiles.BUILT_IN)
                .allMatch(name -> ModelFiles.builtIn(name).law().name().equals(name));
    }

    @Test
    void aReplacedConstantAndFieldReachEveryFormula() {
        Law law = ModelFiles.parse(WATER, Path.of("water.toml"))
                .with(Map.of("g", new Written("4", "", ""), "b", new Written("g*r^2", "", "")))
                .law();
        assertThat(law.name()).isEqualTo("water");
        assertThat(new Tape(law.source(), law.arguments()).at(9, 1, 3)).containsExactly(0, -4 * 9 * 24);
        assertThat(new Tape(law.speeds(), law.arguments()).at(9, 1, 3)).containsExactly(-5, 7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            g*h^2/2      | g*hh^2/2      | 5: flux: at character 11 of the formula: unknown name 'hh'
            d(b)         | d(h)          | 7: source: d(...) takes a field
            [0, "-g      | ["-g          | 7: source: expected one formula for each variable, so 2, not 1
            "g*h"        | "c*h"         | 15: let.c: it is defined by itself: c uses c2 uses c
            b = "0"      | b = "h"       | 13: fields.b: "h" depends on h, but may depend only on x
            9.81         | "x"           | 11: constants.g: "x" depends on x, but must be a number
            9.81         | "1/0"         | 11: constants.g: "1/0" is Infinity
            9.81         | true          | 11: constants.g: expected a number, or a formula in quotes
            c2 = "g*h"   | h = "1"       | 16: let.h: 'h' is defined twice
            ["h", "u"]   | ["h", "x"]    | 1: variables: 'x' is the coordinate
            ["h", "u"]   | ["h", "exp"]  | 1: variables: 'exp' cannot be a name
            ["h", "u"]   | []            | 1: variables: expected 1 to 8 names
            odd = ["u"]  | odd = ["v"]   | 9: odd: 'v' is not a variable
            speeds       | speed         | 8: unknown key 'speed'; did you mean 'speeds'?
            c2 = "g*h"   | odd = ["u"]   | 16: let.odd: move this line above the first [table]
            odd = ["u"]  | inverse = ["U1", "U2/h"] | 9: inverse: "U2/h" depends on h, but may depend only on U1, U2, x
            sqrt(c2)     | System.exit(1) | 15: let.c: at character 1 of the formula: unknown name 'System'
            """)
    void aRefusalNamesTheLine(String right, String wrong, String message) {
        assertThatThrownBy(() -> ModelFiles.parse(WATER.replace(right, wrong), Path.of("water.toml")))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("water.toml:" + message);
    }
}
