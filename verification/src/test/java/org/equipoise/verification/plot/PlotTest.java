package org.equipoise.verification.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class PlotTest {
    @Test
    void aFewRoundStepsOnALogarithmicAxisAreItsTicks() {
        double[] steps = {0.4, 0.2, 0.1, 0.05};
        Plot plot = Plot.of("", "CFL number", "").logLog();

        assertThat(plot.with(Series.lineWithMarkers("", steps, new double[] {1e-3, 1e-5, 1e-7, 1e-9}))
                        .svg())
                .contains(">0.4<", ">0.05<");
    }

    @Test
    void thinningKeepsASpikeOfOneCell() {
        double[] x = IntStream.range(0, 200_000).asDoubleStream().toArray();
        double[] y = new double[x.length];
        y[123_457] = 100;
        Series series = Series.line("spike", x, y);
        assertThat(new Trace(series, at -> at / 400, at -> at).linePath()).contains(" 400");
        assertThat(Plot.of("t", "x", "y").with(series).svg().length()).isLessThan(3000);
    }

    @Test
    void noiseStaysSmall() {
        double[] x = IntStream.range(0, 50_000).asDoubleStream().toArray();
        double[] y = new Random(3).doubles(x.length).toArray();
        assertThat(Plot.of("t", "x", "y").with(Series.line("noise", x, y)).svg().length())
                .isLessThan(10_000);
    }

    @Test
    void zerosGetARowOfTheirOwnAndNanIsCounted() {
        Series series = Series.line("drift", new double[] {1, 2, 3, 4}, new double[] {0, 1e-16, Double.NaN, 1e-9});
        assertThat(Plot.of("t", "x", "y").logY().with(series).svg()).contains(">0</text>", "drift (1 not drawn)");
    }

    @Test
    void slopeGuidesHaveTheirSlopeAndLieUnderTheData() {
        Series errors = Series.line("e", new double[] {16, 32, 64}, new double[] {16, 4, 1});
        Guide guide =
                Plot.of("t", "x", "y").with(errors).withSlope(-2, "2").guides().get(0);
        assertThat(guide.fromY() / guide.toY()).isEqualTo(16);
        assertThat(guide.toY()).isLessThan(1);
    }

    @Test
    void anyNumbersAndNamesGiveWellFormedSvg() throws Exception {
        double[] odd = {0, -0.0, 1, 1 + 1e-15, -1, 1e-320, 1e-300, 3e-9, 1e308, -1e308, Double.NaN, 1 / 0.0};
        String name = "<script>&\"\0";
        Random random = new Random(5);
        var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        for (int trial = 0; trial < 300; trial++) {
            double[] x = random.ints(trial % 4, 0, odd.length)
                    .mapToDouble(i -> odd[i])
                    .toArray();
            double[] y =
                    Arrays.stream(x).map(at -> odd[random.nextInt(odd.length)]).toArray();
            Plot plot = Plot.of(name, name, name)
                    .with(Series.lineWithMarkers(name, x, y))
                    .withSlope(2, name)
                    .with(Guide.horizontal(odd[trial % odd.length], name));
            String svg = Figure.of(plot, plot.logLog()).svg();
            assertThat(svg).doesNotContain("NaN", "Infinity").doesNotContainPattern("[ML\"]-?\\d{6}");
            assertThat(parser.parse(new InputSource(new StringReader(svg)))
                            .getElementsByTagName("script")
                            .getLength())
                    .isZero();
        }
    }
}
