package org.equipoise.verification.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the rows of a file as another code would. */
final class Sheets {
    static final String FULL = "%.16e";

    private Sheets() {}

    static double[] centres(int cells) {
        return IntStream.range(0, cells).mapToDouble(i -> (i + 0.5) / cells).toArray();
    }

    /** A header, and a row for each place: the place, and then each column's value there. */
    static String of(String header, String format, double[] places, DoubleUnaryOperator... columns) {
        return Arrays.stream(places)
                .mapToObj(x -> row(
                        format,
                        DoubleStream.concat(
                                        DoubleStream.of(x),
                                        Stream.of(columns).mapToDouble(column -> column.applyAsDouble(x)))
                                .toArray()))
                .collect(Collectors.joining("", header + "\n", ""));
    }

    /** The columns x, y and u on a mesh of the unit square. */
    static String square(int across, int up, DoubleBinaryOperator value) {
        StringBuilder text = new StringBuilder("x y u\n");
        for (double y : centres(up)) {
            for (double x : centres(across)) {
                text.append(row(FULL, x, y, value.applyAsDouble(x, y)));
            }
        }
        return text.toString();
    }

    static String row(String format, double... numbers) {
        return Arrays.stream(numbers)
                .mapToObj(number -> String.format(Locale.ROOT, format, number))
                .collect(Collectors.joining(" ", "", "\n"));
    }

    /** The same text with the rows below its first line in another order. */
    static String shuffled(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        Collections.shuffle(lines.subList(1, lines.size()), random);
        return String.join("\n", lines) + "\n";
    }
}
