package org.equipoise.verification.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Groups items for a report, which must list them in the same order every time. */
public final class Groups {
    private Groups() {}

    /** The keys come in the order in which they first appear. */
    public static <T, K> Map<K, List<T>> of(List<T> items, Function<? super T, K> key) {
        return items.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
