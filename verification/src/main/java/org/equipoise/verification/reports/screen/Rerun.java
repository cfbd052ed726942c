package org.equipoise.verification.reports.screen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Plan;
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
        List<UnaryOperator<String>> heads =
                List.of(id -> head(id, 2), id -> head(id, 1), id -> id.replaceFirst("[-/].*", "*"), id -> "*");
        // Narrow patterns come first, since a wide one may also take in checks that this run left out.
        List<List<String>> choices = new ArrayList<>();
        choices.add(ids.size() <= 2 ? ids : exact);
        choices.addAll(
                part.isPresent() && ids.size() > 2 ? 0 : 1,
                heads.stream()
                        .map(head -> each(ids, id -> narrowed(head.apply(id), id, part)))
                        .toList());
        heads.forEach(head -> choices.add(each(ids, head)));
        List<String> every = all.stream().map(Outcome::id).toList();
        return choices.stream()
                .filter(choice -> choice.size() <= MOST_PATTERNS)
                .min(Comparator.comparingLong(choice -> selected(choice, every)))
                .filter(choice -> !choice.contains("*"))
                .orElse(List.of());
    }

    private static long selected(List<String> patterns, List<String> ids) {
        return patterns.stream()
                .flatMap(pattern -> ids.stream().filter(Plan.selector(pattern, ids)))
                .distinct()
                .count();
    }

    private static List<String> each(List<String> ids, UnaryOperator<String> pattern) {
        return ids.stream().map(pattern).distinct().toList();
    }

    /** The first steps of an id. */
    private static String head(String id, int steps) {
        List<String> prefixes = prefixes(id);
        return prefixes.size() > steps ? prefixes.get(steps - 1) + "/" : id;
    }

    /** A pattern for the start of an id, and then for its part or else its scheme, if the rest of the id names one. */
    private static String narrowed(String head, String id, Optional<String> part) {
        String start = head.endsWith("*") ? head.substring(0, head.length() - 1) : head;
        String rest = id.substring(start.length());
        return part.filter(rest::contains)
                .or(() -> Scores.FAMILY.matcher(rest).results().findFirst().map(MatchResult::group))
                .map(name -> start + "*" + name + "*")
                .orElse(head);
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
