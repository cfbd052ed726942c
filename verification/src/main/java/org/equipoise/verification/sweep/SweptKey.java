package org.equipoise.verification.sweep;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.NumberText;
import org.equipoise.verification.io.Numbers;

/** One {@code --over KEY=V1,V2,...}. */
record SweptKey(String key, List<Setting> values) {
    static final int MOST_RUNS = 10_000;

    private static final Set<String> ELLIPSES = Set.of("...", "…");

    static SweptKey parse(String text) {
        int equals = text.indexOf('=');
        List<String> words = split(text.substring(equals + 1));
        if (equals < 1 || text.substring(0, equals).isBlank() || words.contains("")) {
            throw refusal(text, "expected KEY=V1,V2,V3, such as alpha=0.1,0.2,0.5 or alpha=0,0.1,...,1");
        }
        List<String> values = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            if (!ELLIPSES.contains(words.get(i))) {
                values.add(words.get(i));
            } else if (i < 2 || i == words.size() - 1) {
                throw refusal(text, "'...' needs two numbers before it and one after, as in 0,0.1,...,1");
            } else {
                values.addAll(between(text, values.get(values.size() - 2), words.get(i - 1), words.get(i + 1)));
            }
        }
        String key = text.substring(0, equals).strip();
        return new SweptKey(
                key,
                values.stream().map(value -> Setting.parse(key + "=" + value)).toList());
    }

    /** The steps that an ellipsis stands for, in decimal arithmetic, so that they are the numbers one would type. */
    private static List<String> between(String text, String... words) {
        BigDecimal[] numbers = Stream.of(words)
                .map(word -> NumberText.parse(word).stream()
                        .filter(Double::isFinite)
                        .mapToObj(number -> new BigDecimal(Numbers.exact(number)))
                        .findFirst()
                        .orElseThrow(() -> refusal(text, "'" + word + "' stands beside '...' but is not a number")))
                .toArray(BigDecimal[]::new);
        BigDecimal step = numbers[1].subtract(numbers[0]);
        BigDecimal span = numbers[2].subtract(numbers[1]);
        if (step.signum() * span.signum() <= 0 || span.remainder(step).signum() != 0) {
            throw refusal(text, "equal steps from " + words[0] + " and " + words[1] + " do not reach " + words[2]);
        }
        BigDecimal steps = span.divideToIntegralValue(step);
        if (steps.compareTo(BigDecimal.valueOf(MOST_RUNS)) > 0) {
            throw refusal(text, "a sweep has at most " + MOST_RUNS + " runs");
        }
        return IntStream.range(1, steps.intValue())
                .mapToObj(i ->
                        numbers[1].add(step.multiply(BigDecimal.valueOf(i))).toString())
                .toList();
    }

    /** At the commas that are not inside a formula's brackets or a TOML table or list. */
    static List<String> split(String list) {
        List<String> words = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < list.length(); i++) {
            char character = list.charAt(i);
            depth += "([{".indexOf(character) >= 0 ? 1 : ")]}".indexOf(character) >= 0 ? -1 : 0;
            if (character == ',' && depth == 0) {
                words.add(list.substring(start, i).strip());
                start = i + 1;
            }
        }
        words.add(list.substring(start).strip());
        return words;
    }

    private static BadInputException refusal(String text, String problem) {
        return new BadInputException("--over " + text + ": " + problem);
    }
}
