package org.equipoise.verification.shards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.equipoise.verification.io.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardTest {
    @Property(seed = "5", tries = 100)
    void everyItemIsInExactlyOneShardInItsOrder(
            @ForAll @Size(max = 40) List<@IntRange(max = 50) Integer> costs,
            @ForAll @IntRange(min = 1, max = 9) int count) {
        List<List<Integer>> shares = split(costs.size(), count, item -> tasks(item % 5, 7, item, costs.get(item)));

        assertThat(shares).allSatisfy(share -> assertThat(share).isSorted());
        assertThat(shares.stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(upTo(costs.size()));
    }

    @Test
    void balancesCostAndNotCount() {
        List<Double> costs = List.of(1.0, 2.0, 6.0, 1.0, 2.0);

        assertThat(new Shard(1, 2).of(costs, cost -> cost)).containsExactly(6.0);
        assertThat(new Shard(2, 2).of(costs, cost -> cost)).containsExactly(1.0, 2.0, 1.0, 2.0);
    }

    @Test
    void spreadsItemsThatCostNothing() {
        assertThat(new Shard(2, 3).of(upTo(6), item -> 0)).containsExactly(1, 4);
    }

    @Test
    void keepsTogetherTheItemsThatShareADearTask() {
        assertThat(split(6, 2, item -> tasks(item / 3, 100, item, 1)))
                .containsExactly(List.of(0, 1, 2), List.of(3, 4, 5));
    }

    @Test
    void repeatsACheapTaskToShareDearItems() {
        assertThat(split(4, 2, item -> tasks(0, 1, item, 100))).containsExactly(List.of(0, 2), List.of(1, 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/2", "3/2", "1/0", "-1/2", "2", "a/b", "1/2/3", "", "1/99999999999", "1/10001"})
    void refusesWhatIsNoShard(String text) {
        assertThatThrownBy(() -> Shard.parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("such as 2/4");
    }

    private static Map<Object, Double> tasks(int shared, double sharedCost, int own, double ownCost) {
        Map<Object, Double> tasks = new LinkedHashMap<>();
        tasks.put("shared " + shared, sharedCost);
        tasks.put("own " + own, ownCost);
        return tasks;
    }

    private static List<List<Integer>> split(int items, int count, Function<Integer, Map<Object, Double>> tasks) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(index -> new Shard(index, count).ofSharing(upTo(items), tasks))
                .toList();
    }

    private static List<Integer> upTo(int size) {
        return IntStream.range(0, size).boxed().toList();
    }
}
