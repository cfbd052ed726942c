package org.equipoise.verification.io;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Property(seed = "11", tries = 500)
    void exactDigitsReadBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        assertThat(NumberText.parse(Numbers.exact(value))).hasValue(value);
    }

    @Test
    void printsTheSameOnEveryJdk() {
        // JDK 17's own Double.toString gives 1.9999999999999998E23.
        assertThat(Numbers.exact(2e23)).isEqualTo("2e23");
        assertThat(Numbers.exact(50)).isEqualTo("50");
        assertThat(Numbers.brief(2240.72)).isEqualTo("2241");
        assertThat(Numbers.brief(1.0140e-7)).isEqualTo("1.014e-7");
        assertThat(Numbers.brief(-0.0)).isEqualTo("0");
        assertThat(Numbers.significant(0.97, 3)).isEqualTo("0.970");
        assertThat(Numbers.scientific(9.9996, 4)).isEqualTo("1.000e1");
        assertThat(Numbers.fixed(-0.0001, 2)).isEqualTo("0.00");
        assertThat(Numbers.scientific(Double.NaN, 3)).isEqualTo("NaN");
    }

    @ParameterizedTest
    @CsvSource({
        "2.3035D-02,0.023035,-6", "3.32-303,3.32e-303,-305", "−1.5e−3,-0.0015,-4", "+.5,0.5,-1", "208896.,208896,0",
        "1.5×10^-3,0.0015,-4", "1.5 × 10⁻³,0.0015,-4", "10^{-4},1e-4,-4", "0.00e+00,0,-400", "0.00,0,-2"
    })
    void readsNumbersWithTheirLastDigit(String text, double value, int lastDigit) {
        assertThat(NumberText.parse(text)).hasValue(value);
        assertThat(NumberText.lastDigit(text)).isEqualTo(lastDigit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nan", "-NaN", "-nan(ind)", "1.#QNAN", "-1.#IND00", "*****", "+Infinity", "-inf", "1e999"})
    void readsWhatIsNotFinite(String text) {
        assertThat(Double.isFinite(NumberText.parse(text).orElseThrow())).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1e", "1d", "1f", "0x10", "2014-06", "1-100", "1.2.3", "1,5", "info", "1 2"})
    void refusesWhatIsNoNumber(String text) {
        assertThat(NumberText.parse(text)).isEmpty();
    }
}
