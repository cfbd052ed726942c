package org.equipoise.verification.shards;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.io.BadInputException;

/** One of {@code count} shares of some work, counted from 1. The same items always give the same shares. */
public record Shard(int index, int count) {
    private static final int MOST = 10_000;
    private static final Pattern FORM = Pattern.compile("\\s*([0-9]{1,9})\\s*/\\s*([0-9]{1,9})\\s*");

    public Shard {
        if (index < 1 || index > count || count > MOST) {
            throw refusal(index + "/" + count);
        }
    }

    /** From "2/4". */
    public static Shard parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw refusal(text);
        }
        return new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
    }

    private static BadInputException refusal(String text) {
        return new BadInputException(
                "'" + text + "' is not a shard; write I/N with I from 1 to N and N at most " + MOST + ", such as 2/4");
    }

    /** This shard's items, in their given order. It has none if there are more shards than work. */
    public <T> List<T> of(List<T> items, ToDoubleFunction<T> cost) {
        return ofSharing(items, item -> Map.of(new Object(), cost.applyAsDouble(item)));
    }

    /**
     * As {@link #of}, for items that have tasks in common, which a shard does only once.
     *
     * @param tasks an item's tasks and their costs, in a map whose order is the same in every process
     */
    <T> List<T> ofSharing(List<T> items, Function<T, Map<Object, Double>> tasks) {
        return Splitter.assign(items.stream().map(tasks).toList(), count).get(index - 1).stream()
                .map(items::get)
                .toList();
    }

    /** This shard's checks. Those that need the same run tend to stay together, since a shard does it only once. */
    public Plan of(Plan whole) {
        return new Plan(ofSharing(whole.checks(), planned -> {
            Map<Object, Double> tasks = new LinkedHashMap<>();
            tasks.put(planned.id(), planned.check().ownCost());
            planned.allRuns().forEach(run -> tasks.put(run.key(), run.cost()));
            return tasks;
        }));
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
