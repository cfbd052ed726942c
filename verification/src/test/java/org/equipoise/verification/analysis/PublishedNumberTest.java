package org.equipoise.verification.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedNumberTest {
    @ParameterizedTest
    @CsvSource({
        "1.01e-7,1.014e-7,true", "1.01e-7,1.03e-7,false", "1.01e-7,1e-9,false", "1.01e-7,NaN,false",
        "2250.77,2250.76496,true", "2250.77,2250.7648,false", "0.00e+00,1e-300,false", "0.00,0.004,true"
    })
    void matchesToItsPrintedDigits(String printed, double measured, boolean matches) {
        assertThat(PublishedNumber.of(printed).matches(measured)).isEqualTo(matches);
    }
}
