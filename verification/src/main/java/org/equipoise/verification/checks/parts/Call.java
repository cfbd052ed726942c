package org.equipoise.verification.checks.parts;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import org.equipoise.verification.io.Numbers;

/** One call of a part's method, with its arguments. */
interface Call {
    double[] make();

    /** The call as its author would write it. */
    String text();

    /** The call and its answer, for a message. */
    default String with(double... answer) {
        return text() + " = " + numbers(answer);
    }

    static String numbers(double... values) {
        String text = Arrays.stream(values)
                .mapToObj(value -> Numbers.brief(value, 10))
                .collect(joining(", "));
        return values.length == 1 ? text : "(" + text + ")";
    }
}
