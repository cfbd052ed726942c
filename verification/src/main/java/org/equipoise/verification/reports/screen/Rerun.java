package org.equipoise.verification.reports.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.io.ShellWords;

/** One short command that runs several checks again. It takes in others only where naming each would be too long. */
final class Rerun {
    private static final int MOST_PATTERNS = 6;
    private static final String FULL = " --tier full";

    private Rerun() {}

    /** @param part a name that the ids may have in common */
    static String of(List<Outcome> wanted, List<Outcome> all, Optional<String> part) {
        if (wanted.size() == 1
                || !wanted.stream().allMatch(outcome -> outcome.check().rerun().endsWith(only(outcome.id())))) {
            return wanted.get(0).check().rerun();
        }
        List<String> starts = wanted.stream().map(Rerun::start).toList();
        // The commands differ only in the tier, and in that those of random checks give the seed.
        String longest = starts.stream()
                .map(start -> start.endsWith(FULL) ? start.substring(0, start.length() - FULL.length()) : start)
                .max(Comparator.comparingInt(String::length))
                .orElseThrow();
        return longest
                + (starts.stream().anyMatch(start -> start.endsWith(FULL)) ? FULL : "")
                + patterns(wanted.stream().map(Outcome::id).toList(), all, part).stream()
                        .map(Rerun::only)
                        .collect(Collectors.joining());
    }

    private static String start(Outcome outcome) {
        String command = outcome.check().rerun();
        return command.substring(0, command.length() - only(outcome.id()).length());
    }

    private static String only(String pattern) {
        return " " + ShellWords.join(List.of("--only", pattern));
    }

    private static List<String> patterns(List<String> ids, List<Outcome> all, Optional<String> part) {
        Set<String> wanted = new HashSet<>(ids);
        Set<String> taken = all.stream()
                .map(Outcome::id)
                .filter(id -> !wanted.contains(id))
                .flatMap(id -> prefixes(id).stream())
                .collect(Collectors.toSet());
        List<String> exact = ids.stream()
                .map(id -> prefixes(id).stream()
                        // A pattern that is some check's whole id selects only that check.
                        .filter(prefix -> !taken.contains(prefix) && !wanted.contains(prefix))
                        .findFirst()
                        .orElse(id))
                .distinct()
                .toList();
        List<List<String>> choices = new ArrayList<>();
        choices.add(ids.size() <= 2 ? ids : exact);
        part.filter(name -> exact.size() > 2 && ids.stream().allMatch(id -> id.contains(name)))
                .ifPresent(name -> choices.add(0, List.of("*" + name + "*")));
        choices.add(starts(ids, 2));
        choices.add(starts(ids, 1));
        choices.add(ids.stream()
                .map(id -> id.replaceFirst("[-/].*", "*"))
                .distinct()
                .toList());
        return choices.stream()
                .filter(choice -> choice.size() <= MOST_PATTERNS)
                .findFirst()
                .orElse(List.of());
    }

    /** The first steps of each id. */
    private static List<String> starts(List<String> ids, int steps) {
        return ids.stream()
                .map(id -> {
                    List<String> prefixes = prefixes(id);
                    return prefixes.size() > steps ? prefixes.get(steps - 1) + "/" : id;
                })
                .distinct()
                .toList();
    }

    /** The id up to each of its slashes, and then the whole. */
    private static List<String> prefixes(String id) {
        return Stream.concat(
                        IntStream.range(0, id.length())
                                .filter(i -> id.charAt(i) == '/')
                                .mapToObj(i -> id.substring(0, i)),
                        Stream.of(id))
                .toList();
    }
}
