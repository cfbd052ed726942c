package org.equipoise.verification.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equipoise.verification.models.Trials.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.equipoise.solver.InitialData;
import org.equipoise.verification.cases.ModelFiles;
import org.equipoise.verification.io.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LawAuditTest {
    private static void audit(String name, String right, String changed) throws IOException {
        String text = Files.readString(Trials.path(name));
        assertThat(text).contains(right);
        LawAudit.requireSound(ModelFiles.parse(text.replace(right, changed), Path.of("law.toml")), 2, 10, List.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            shallow-water    | b = "0"          | b = "max(0, 0.2 - 0.05*(x - 5)^2)"
            shallow-water    | positive = ["h"] | ``
            shallow-water    | 9.81             | 9.81e12
            shallow-water    | 9.81             | 1e-12
            shallow-water    | b = "0"          | b = "1e6 + 1e-3*sin(x)"
            gravity-gas      | 1.4              | 1.0001
            gravity-gas      | "rho", "p"]      | "rho - 2", "p - 3"]
            relativistic-gas | 1.0              | 2.5
            relativistic-gas | 1.0              | 0
            burgers          | 1.0              | 0.5
            euler            | 0.3              | 0.99
            euler            | , "1 - v^2"      | ``
            euler            | "A*rho^(2*k^2/(1 + k^2))/(1 - v^2)" | "(1 - v^2)*(abs(v)*r^2)^(2*k^2/(1 - k^2))/A"
            scalar           | "u + z"          | "exp(u + z)"
            artery           | 5e-5             | 5e-5*(1 + exp(-x))
            nozzle           | a = "1"          | a = "1 + (x - 4)^2"
            ripa             | 9.81             | 1
            traffic          | "1"              | "2 + sign(x - 5)"
            acoustics        | "4"              | "2e9"
            isothermal       | phi = "0"        | phi = "-2/r"
            rough-channel    | 0.01             | 0.3
            eight-species    | "0"              | "x"
            """)
    void aRightFileIsAccepted(String name, String right, String alsoRight) {
        assertThatCode(() -> audit(name, right, alsoRight)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            euler         | (1 - k*v)        | (1 - k^2*v)       | 7: speeds: these are not the eigenvalues
            shallow-water | "u + c"          | "u + 1.000001*c"  | 7: speeds: these are not the eigenvalues
            shallow-water | "u + c"          | "u - c"           | 7: speeds: these are not the eigenvalues
            shallow-water | "u + c"          | "abs(u) + c"      | 7: speeds: these are not the eigenvalues
            shallow-water | "u - c", "u + c" | "u + c", "u - c"  | 7: speeds: put the slowest first
            shallow-water | + g*h^2/2        | - g*h^2/2         | 7: speeds: these are not the eigenvalues
            shallow-water | sqrt(g*h)        | sqrt(-g*h)        | 7: speeds: no admissible state
            gravity-gas   | "u", "u + c"     | "u + c"           | 7: speeds: these are not the eigenvalues
            eight-species | "u", "u + sound" | "v", "u + sound"  | 5: speeds: these are not the eigenvalues
            shallow-water | -g*h*d(b)        | g*h*d(b)          | 8: invariants: "u^2/2 + g*(h + b)" is not constant
            shallow-water | -g*h*d(b)        | -g*h*b            | 8: invariants: "u^2/2 + g*(h + b)" is not constant
            shallow-water | "u^2/2           | "u^2              | 8: invariants: "u^2 + g*(h + b)" is not constant
            shallow-water | u^2/2 + g*(h + b) | (h*u)^2          | 8: invariants: these are not independent
            gravity-gas   | -rho*u*d(phi)    | 0                 | 9: invariants: "p/rho^gamma" is not constant
            nozzle        | p*d(a)           | a*p*d(a)          | 6: invariants:
            burgers       | 2*M/r^2          | M/r^2             | 8: invariants:
            euler         | k^2 + sqrt       | k^2 - sqrt        | 12: inverse:
            euler         | , "w"]           | , "-w"]           | 12: inverse: "-w" does not undo conserved
            shallow-water | ["h", "h*u"]     | ["h*u", "h*u"]    | 4: conserved: these do not determine
            """)
    void aMisprintIsRefusedWithItsLineAndAState(String name, String right, String wrong, String message) {
        assertThatThrownBy(() -> audit(name, right, wrong))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("law.toml:" + message)
                .hasMessageFindingMatch("at \\w+ = -?[0-9].*x = [0-9]");
    }

    @Test
    void aDepthCannotBeOdd() {
        assertThatThrownBy(() -> audit("shallow-water", "odd = [\"u\"]", "odd = [\"h\"]"))
                .hasMessageStartingWith("law.toml:10: odd: 'h' cannot change sign");
    }

    @Test
    void aWrongGivenStateIsShownWhereItIsFarOff() {
        ModelFile water = file("shallow-water", "b", "exp(-x^2)");

        assertThatThrownBy(() -> LawAudit.requireSteady(water, x -> new double[] {1, 0}, -5, 5))
                .hasMessageFindingMatch("x = -[01]\\.");
    }

    @Test
    void steadyStatesWithShoresShocksAndStepsAreAccepted() {
        ModelFile water = file("shallow-water", "b", KnownFlows.BUMP);
        assertThatCode(() -> {
                    LawAudit.requireSteady(water, KnownFlows.lake(0.1, KnownFlows::bump), 0, 25);
                    LawAudit.requireSteady(water, KnownFlows.hydraulicJump(), 0, 25);
                    LawAudit.requireSteady(
                            file("shallow-water", "b", "sign(x)"), KnownFlows.lake(2, Math::signum), -1, 2);
                    LawAudit.requireSteady(file("gravity-gas", "phi", "x"), atmosphere(1), 0, 30);
                })
                .doesNotThrowAnyException();
    }

    @Test
    void aStateThatIsNearlySteadyIsRefused() {
        assertThatThrownBy(() -> LawAudit.requireSteady(file("gravity-gas", "phi", "x"), atmosphere(1 + 1e-6), 0, 1))
                .hasMessageContaining("not steady: in equation 2")
                .hasMessageContaining("rho = ");
        InitialData misplaced = x -> (x < 12 ? KnownFlows.weir(0.18) : KnownFlows.river(0.18, 0.33)).at(x);
        assertThatThrownBy(() -> LawAudit.requireSteady(file("shallow-water", "b", KnownFlows.BUMP), misplaced, 0, 25))
                .hasMessageContaining("not steady");
    }

    private static InitialData atmosphere(double temperature) {
        return x -> new double[] {StrictMath.exp(-x), 0, temperature * StrictMath.exp(-x)};
    }
}
