package org.equipoise.verification.formats.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An array of a file that holds arrays by name.
 *
 * @param group the path of its group, with no slash at either end, and empty at the top
 * @param dimensions the name of each dimension, if the file names them, and otherwise empty
 */
record NamedArray(String group, String name, List<Integer> shape, List<String> dimensions, ArrayValues values) {
    /** For a shape whose size {@link Allowance} has allowed. */
    static NamedArray of(String group, String name, long[] shape, List<String> dimensions, ArrayValues values) {
        List<Integer> lengths =
                Arrays.stream(shape).mapToObj(length -> (int) length).toList();
        return new NamedArray(group, name, lengths, dimensions, values);
    }

    String path() {
        return path(group, name);
    }

    /** The group that holds this array or group. */
    static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    /** The path itself, and then each group around it, up to the top. */
    static List<String> outward(String path) {
        List<String> paths = new ArrayList<>(List.of(path));
        while (!paths.get(paths.size() - 1).isEmpty()) {
            paths.add(parent(paths.get(paths.size() - 1)));
        }
        return paths;
    }

    static String path(String group, String name) {
        return group.isEmpty() ? name : group + "/" + name;
    }
}
