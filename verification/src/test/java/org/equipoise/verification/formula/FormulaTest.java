package org.equipoise.verification.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.equipoise.verification.io.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
    private static double atThree(String text) {
        return Formula.parse(text, List.of("r"), Map.of("M", 2.0)).at(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -r^2                  | -9
            3/4                   | 0.75
            2^3^2                 | 512
            2**-1                 | 0.5
            8/4/2                 | 1
            1 - 2 - 3             | -4
            1 + M*r               | 7
            \u2212r               | -3
            .5e1 + 1.             | 6
            max(r, M) - min(r, M) | 1
            cos(pi)               | -1
            exp(-1/(r - 3)^2)     | 0
            sqrt(M - r)           | NaN
            """)
    void readsAsMathematicsDoes(String text, double value) {
        assertThat(Double.valueOf(atThree(text))).isEqualTo(Double.valueOf(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2r        | character 2
            r(2)      | r*(...)
            sqr(r)    | did you mean 'sqrt'
            sqrt      | sqrt(...)
            1 + x     | character 5 of the formula: unknown name 'x'
            (r        | found the end
            max(r)    | ','
            sin(r, 1) | ')'
            1,5       | found ','
            ""        | found the end
            """)
    void saysWhereAndWhy(String text, String message) {
        assertThatThrownBy(() -> atThree(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void takesWhatIsWithinTheLimitsAndNoMore() {
        assertThat(atThree("(".repeat(100) + "r" + ")".repeat(100))).isEqualTo(3);
        assertThat(atThree("1+".repeat(2047) + "10")).isEqualTo(2057);
        assertThatThrownBy(() -> atThree("(".repeat(101) + "r" + ")".repeat(101)))
                .hasMessageContaining("100 levels");
        assertThatThrownBy(() -> atThree("-".repeat(4000) + "r")).hasMessageContaining("100 levels");
        assertThatThrownBy(() -> atThree("1+".repeat(2048) + "1")).hasMessageContaining("the limit is 4096");
    }

    @Property(seed = "2", tries = 500)
    boolean anyTextIsReadOrRefused(
            @ForAll @StringLength(max = 12) @Chars({'r', '1', '.', 'e', '-', '*', '^', '(', ')', ',', ' '})
                    String text) {
        Throwable thrown = catchThrowable(() -> atThree(text));
        return thrown == null || thrown instanceof BadInputException;
    }
}
