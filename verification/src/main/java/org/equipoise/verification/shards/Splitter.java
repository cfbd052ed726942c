package org.equipoise.verification.shards;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Deals items out to shards, the most costly first, so that all shards finish at about the same time. */
final class Splitter {
    private static final class Share {
        final SortedSet<Integer> items = new TreeSet<>();
        final Set<Object> tasks = new HashSet<>();
        double load;

        double extraFor(Map<Object, Double> item) {
            double extra = 0;
            for (Map.Entry<Object, Double> task : item.entrySet()) {
                extra += tasks.contains(task.getKey()) ? 0 : task.getValue();
            }
            return extra;
        }

        /**
         * The item goes to the shard for which this is least. New work counts twice: it delays this shard, and it
         * adds to the total. So an item whose 10 s run is already on one shard joins it there, unless another shard
         * has over 20 s less to do.
         */
        double harmOf(Map<Object, Double> item) {
            return load + 2 * extraFor(item);
        }
    }

    private Splitter() {}

    /** The positions of each shard's items. */
    static List<SortedSet<Integer>> assign(List<Map<Object, Double>> items, int count) {
        List<Share> shares = new ArrayList<>();
        while (shares.size() < count) {
            shares.add(new Share());
        }
        double[] costs = items.stream().mapToDouble(new Share()::extraFor).toArray();
        List<Integer> dearestFirst = IntStream.range(0, items.size())
                .boxed()
                .sorted(Comparator.comparingDouble(position -> -costs[position]))
                .toList();
        for (int position : dearestFirst) {
            Map<Object, Double> item = items.get(position);
            Share best = shares.stream()
                    .min(Comparator.<Share>comparingDouble(share -> share.harmOf(item))
                            .thenComparingInt(share -> share.items.size()))
                    .orElseThrow();
            best.load += best.extraFor(item);
            best.tasks.addAll(item.keySet());
            best.items.add(position);
        }
        return shares.stream().map(share -> share.items).toList();
    }
}
