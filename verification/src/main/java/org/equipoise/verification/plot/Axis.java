package org.equipoise.verification.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.equipoise.verification.io.Numbers;

/** Maps values to fractions of a frame, and chooses round ticks. {@code low} and {@code high} are in scale units. */
record Axis(boolean logarithmic, double low, double high, boolean zeroRow) {
    private static final double LARGEST = 1e300;
    private static final double ZERO_ROW = 0.03;
    private static final double ABOVE_ZERO_ROW = 0.09;

    /** The label is SVG markup, and {@code characters} its visible length. */
    record Tick(double value, String label, int characters) {
        static Tick of(double value, String label) {
            return new Tick(value, label, label.length());
        }
    }

    static Axis around(Supplier<DoubleStream> values, boolean logarithmic, boolean showsZeros, double margin) {
        DoubleSummaryStatistics range = values.get()
                .filter(v -> Double.isFinite(v) && (!logarithmic || v > 0))
                .summaryStatistics();
        boolean zeroRow = logarithmic && showsZeros && values.get().anyMatch(v -> v == 0);
        if (range.getCount() == 0) {
            return new Axis(logarithmic, logarithmic ? -17 : 0, logarithmic ? 0 : 1, zeroRow);
        }
        double low = scale(range.getMin(), logarithmic);
        double high = scale(range.getMax(), logarithmic);
        double size = Math.max(Math.abs(low), Math.abs(high));
        double padding = margin * (high - low);
        if (high - low <= Math.max(1e-11 * (logarithmic ? size + 1 : size), 1 / LARGEST)) {
            padding = logarithmic || size < 1e-290 ? 1 : 0.1 * size;
        }
        return new Axis(logarithmic, low - padding, high + padding, zeroRow);
    }

    private static double scale(double value, boolean logarithmic) {
        double bounded = Math.max(logarithmic ? 1 / LARGEST : -LARGEST, Math.min(LARGEST, value));
        return logarithmic ? StrictMath.log10(bounded) : bounded;
    }

    /** From 0 to 1 across the frame; NaN for a value that the axis cannot show. */
    double fraction(double value) {
        if (zeroRow && value == 0) {
            return ZERO_ROW;
        }
        if (!Double.isFinite(value) || (logarithmic && value <= 0)) {
            return Double.NaN;
        }
        double fraction = (scale(value, logarithmic) - low) / (high - low);
        return zeroRow ? ABOVE_ZERO_ROW + (1 - ABOVE_ZERO_ROW) * fraction : fraction;
    }

    /** About {@code wanted} ticks, in rising order. */
    List<Tick> ticks(int wanted) {
        List<Tick> ticks = new ArrayList<>();
        if (zeroRow) {
            ticks.add(Tick.of(0, "0"));
        }
        if (!logarithmic) {
            addEvenTicks(ticks, low, high, wanted);
        } else if (high - low < 0.8) {
            addEvenTicks(ticks, StrictMath.pow(10, low), StrictMath.pow(10, high), wanted - 1);
        } else if (high - low < 2.2) {
            addOneTwoFive(ticks);
        } else {
            addDecades(ticks, wanted);
        }
        return ticks;
    }

    private static void addEvenTicks(List<Tick> ticks, double from, double to, int wanted) {
        double rough = (to - from) / wanted;
        int exponent = (int) Math.floor(StrictMath.log10(rough));
        double leading = rough / StrictMath.pow(10, exponent);
        BigDecimal step = BigDecimal.valueOf(leading < 1.4 ? 1 : leading < 3 ? 2 : leading < 7 ? 5 : 10, -exponent);
        double largest = Math.max(Math.abs(from), Math.abs(to));
        long last = (long) Math.floor(to / step.doubleValue() + 1e-9);
        for (long i = (long) Math.ceil(from / step.doubleValue() - 1e-9); i <= last; i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(i)).stripTrailingZeros();
            boolean plain = largest >= 2e-3 && largest < 1e6;
            ticks.add(Tick.of(
                    value.doubleValue(),
                    plain ? value.toPlainString() : Numbers.scientific(value.doubleValue(), value.precision())));
        }
    }

    private void addOneTwoFive(List<Tick> ticks) {
        for (int decade = (int) Math.floor(low); decade <= high; decade++) {
            for (int leading : new int[] {1, 2, 5}) {
                double value = BigDecimal.valueOf(leading, -decade).doubleValue();
                if (StrictMath.log10(value) >= low && StrictMath.log10(value) <= high) {
                    ticks.add(Tick.of(value, low >= -3 && high < 6 ? Numbers.brief(value, 6) : leading + "e" + decade));
                }
            }
        }
    }

    private void addDecades(List<Tick> ticks, int wanted) {
        int stride = (int) Math.ceil((high - low) / (wanted + 2));
        for (int decade = stride * (int) Math.ceil(low / stride); decade <= Math.min(high, 300); decade += stride) {
            if (decade >= -300) {
                String power = Integer.toString(decade).replace('-', '−');
                String label = "10<tspan dy=\"-5\" font-size=\"9\">" + power + "</tspan>";
                ticks.add(new Tick(BigDecimal.valueOf(1, -decade).doubleValue(), label, 2 + power.length()));
            }
        }
    }
}
