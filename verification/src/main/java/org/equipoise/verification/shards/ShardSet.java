package org.equipoise.verification.shards;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.equipoise.verification.io.BadInputException;

/** The folders of all the shards of one piece of work: none missing, none repeated, none from other work. */
public final class ShardSet {
    private static final int MOST_NAMED = 20;

    private record ShardFolder(Path folder, ShardManifest manifest) {}

    private final List<ShardFolder> members;

    private ShardSet(List<ShardFolder> members) {
        this.members = members;
    }

    /** Takes at least one folder, in any order. */
    public static ShardSet read(List<Path> folders) {
        List<ShardFolder> given = folders.stream()
                .map(folder -> new ShardFolder(folder, ShardManifest.read(folder)))
                .toList();
        SortedMap<Integer, ShardFolder> byIndex = new TreeMap<>();
        for (ShardFolder member : given) {
            requireSameWork(member, given.get(0));
            ShardFolder twin = byIndex.put(member.manifest.shard().index(), member);
            if (twin != null) {
                throw new BadInputException("shard " + member.manifest.shard() + " is repeated, in " + twin.folder
                        + " and " + member.folder + "; give each shard once");
            }
        }
        int count = given.get(0).manifest.shard().count();
        if (byIndex.size() < count) {
            throw new BadInputException("missing shard "
                    + IntStream.rangeClosed(1, count)
                            .filter(index -> !byIndex.containsKey(index))
                            .limit(MOST_NAMED)
                            .mapToObj(index -> index + "/" + count)
                            .collect(joining(", "))
                    + (count - byIndex.size() > MOST_NAMED ? " and more" : "") + "; give the folders of all " + count);
        }
        return new ShardSet(List.copyOf(byIndex.values()));
    }

    private static void requireSameWork(ShardFolder member, ShardFolder first) {
        ShardManifest one = member.manifest;
        ShardManifest other = first.manifest;
        String both = member.folder + " and " + first.folder;
        if (!one.command().equals(other.command())
                || one.shard().count() != other.shard().count()) {
            throw new BadInputException(both + " are shard " + one.shard() + " of " + one.command() + " and shard "
                    + other.shard() + " of " + other.command() + "; merge the shards of one run");
        }
        if (!one.all().equals(other.all()) || !one.inputs().equals(other.inputs())) {
            throw new BadInputException(both + " come from different builds, inputs or options;"
                    + " run every shard with the same jar, files and command");
        }
    }

    public String command() {
        return members.get(0).manifest.command();
    }

    /** From the first shard to the last. */
    public List<Path> folders() {
        return members.stream().map(ShardFolder::folder).toList();
    }

    /**
     * The results of all the shards, in the order of an unsplit run. Each piece must be there exactly once.
     *
     * @param reader gives the results in one shard's folder
     * @param name gives the name of the piece that a result is for
     */
    public <T> List<T> gather(Function<Path, List<T>> reader, Function<T, String> name) {
        Map<String, List<T>> byName = new HashMap<>();
        for (ShardFolder member : members) {
            List<T> results = reader.apply(member.folder);
            if (!sorted(results.stream().map(name).toList()).equals(sorted(member.manifest.own()))) {
                throw new BadInputException(member.folder + ": the results are not those that " + ShardManifest.FILE
                        + " lists; run shard " + member.manifest.shard() + " again");
            }
            results.forEach(result -> byName.computeIfAbsent(name.apply(result), unused -> new ArrayList<>())
                    .add(result));
        }
        List<T> gathered = new ArrayList<>();
        for (String piece : members.get(0).manifest.all()) {
            List<T> found = byName.getOrDefault(piece, List.of());
            if (found.size() != 1) {
                throw new BadInputException("'" + piece + "' is in " + found.size()
                        + " shards, not in one; run every shard again with the same command");
            }
            gathered.add(found.get(0));
        }
        return gathered;
    }

    private static List<String> sorted(List<String> names) {
        return names.stream().sorted().toList();
    }
}
