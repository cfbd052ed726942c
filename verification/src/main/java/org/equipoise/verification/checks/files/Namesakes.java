package org.equipoise.verification.checks.files;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equipoise.verification.formats.Column;

/** Pairs columns by name: first those that are spelled alike, then those that are left by ever looser likeness. */
final class Namesakes {
    private static final List<Function<Column, List<String>>> SPELLINGS = List.of(
            column -> List.of(column.name()),
            column -> List.of(column.name()
                    .replace("[" + column.unit() + "]", "")
                    .replace("(" + column.unit() + ")", "")
                    .strip()),
            column -> List.of(column.name().toLowerCase(Locale.ROOT)),
            column -> List.of(Column.simplified(column.name())),
            column -> column.names().stream()
                    .filter(name -> !name.startsWith("[") && !name.startsWith("("))
                    .map(Column::simplified)
                    .distinct()
                    .toList());

    private static final List<Set<String>> SYNONYMS = List.of(
            Set.of("rho", "ρ", "d", "den", "dens", "density"),
            Set.of("p", "prs", "pres", "press", "pressure"),
            Set.of("u", "vel", "velocity", "vx", "vx1", "vel1", "velx", "ux"),
            Set.of("v", "vel", "velocity"),
            Set.of("h", "depth", "height"),
            Set.of("t", "temp", "temperature"),
            Set.of("e", "energy"),
            Set.of("e", "err", "error"));
    private static final Pattern PLACEHOLDER =
            Pattern.compile("(q|v(?=\\d\\d)|var|col|column|arr|field|value|data)?\\d*+");
    private static final Pattern FACTOR = Pattern.compile("(/)?\\s*+([\\p{L}%°]++)(?:\\^|\\*\\*)?[{(]?(-?\\d{1,3})?");

    private Namesakes() {}

    /** In the order of the reference. No column is in two pairs. */
    static List<ColumnPair> among(List<Column> own, List<Column> theirs) {
        Set<Column> ownLeft = new LinkedHashSet<>(own);
        Set<Column> theirsLeft = new LinkedHashSet<>(theirs);
        List<ColumnPair> pairs = new ArrayList<>();
        for (Function<Column, List<String>> spelling : SPELLINGS) {
            Map<String, List<Column>> offered = grouped(ownLeft, spelling);
            grouped(theirsLeft, spelling).forEach((name, wanted) -> {
                List<Column> found = offered.getOrDefault(name, List.of());
                // A name that repeats goes by its order, but a loose likeness must leave no choice.
                boolean certain = spelling == SPELLINGS.get(0) || (found.size() == 1 && wanted.size() == 1);
                for (int i = 0; certain && i < Math.min(found.size(), wanted.size()); i++) {
                    if (ownLeft.contains(found.get(i)) && theirsLeft.remove(wanted.get(i))) {
                        ownLeft.remove(found.get(i));
                        pairs.add(new ColumnPair(found.get(i), wanted.get(i)));
                    }
                }
            });
        }
        pairs.sort(Comparator.comparingInt(pair -> pair.reference().number()));
        return pairs;
    }

    private static Map<String, List<Column>> grouped(Set<Column> columns, Function<Column, List<String>> spelling) {
        Map<String, List<Column>> groups = new LinkedHashMap<>();
        for (Column column : columns) {
            spelling.apply(column).stream()
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> groups.computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(column));
        }
        return groups;
    }

    /** Whether two names that differ may well mean the same, as rho and density do, or one says nothing, as q1. */
    static boolean mayBeSame(ColumnPair pair) {
        String own = Column.simplified(pair.own().name());
        String theirs = Column.simplified(pair.reference().name());
        return PLACEHOLDER.matcher(own).matches()
                || PLACEHOLDER.matcher(theirs).matches()
                || SYNONYMS.stream().anyMatch(names -> names.contains(own) && names.contains(theirs));
    }

    /** Whether the column has one of the usual names of this quantity. */
    static boolean isCalled(Column column, String quantity) {
        String name = Column.simplified(column.name());
        return SYNONYMS.stream().anyMatch(names -> names.contains(name) && names.contains(quantity));
    }

    static boolean isVelocity(Column column) {
        return Column.simplified(column.name()).matches("[xyz]?(u|v|w|vel|velocity)(x?[123]|[xyzr])?");
    }

    /** Whether both columns state a unit, and not the same one: kg/m3 is kg m-3, but kPa is not Pa. */
    static boolean differInUnit(ColumnPair pair) {
        String own = pair.own().unit();
        String theirs = pair.reference().unit();
        return !own.isEmpty() && !theirs.isEmpty() && !powers(own).equals(powers(theirs));
    }

    private static Map<String, Integer> powers(String unit) {
        Map<String, Integer> powers = new HashMap<>();
        String plain = Normalizer.normalize(unit, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replaceAll("(?i)\\bmet(er|re)s?\\b", "m")
                .replaceAll("(?i)\\bsec(onds?)?\\b", "s")
                .replaceAll("(?i)\\bkelvin\\b", "K");
        for (Matcher factor = FACTOR.matcher(plain); factor.find(); ) {
            int power = factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3));
            // Only for milli and mega does the case matter.
            String symbol = factor.group(2).matches("[mM].+")
                    ? factor.group(2)
                    : factor.group(2).toLowerCase(Locale.ROOT);
            powers.merge(symbol, factor.group(1) == null ? power : -power, Integer::sum);
        }
        return powers;
    }
}
