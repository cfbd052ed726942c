package org.equipoise.verification.theory.laws;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.equipoise.verification.formula.Formula;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.models.LawAudit;
import org.equipoise.verification.models.ModelFile;
import org.equipoise.verification.models.Written;
import org.equipoise.verification.theory.Draws;

/**
 * A model file on its {@link Habitat}, whose fields can be reshaped there. Over a flat field, such as the bottom
 * {@code b = "0"}, every scheme is balanced, so a check needs a bump in it.
 */
final class LawTerrain {
    /** A field that is not 0 changes by at most this share of itself, so that it keeps its sign. */
    private static final double LARGEST_SHARE = 0.25;

    /** A field counts as flat if it varies by less than this share of the bump that it would get. */
    private static final double FLAT = 1e-3;

    private static final int MOST_TRIALS = 12;

    private final ModelFile file;
    private final Habitat habitat;
    private final double strain;
    private final Map<String, Double> heights = new LinkedHashMap<>();

    /** @param strain what the bumps add to the {@linkplain Habitat#strain strain}, at most */
    LawTerrain(ModelFile file, Habitat habitat, double strain) {
        this.strain = strain;
        this.file = file;
        this.habitat = habitat;
        for (String field : independentFields()) {
            DoubleSummaryStatistics values =
                    habitat.positions().map(x -> value(field, x)).summaryStatistics();
            double height = height(field, Math.max(values.getMax(), -values.getMin()));
            if (values.getMax() - values.getMin() <= FLAT * height) {
                heights.put(field, height);
            }
        }
    }

    double strain() {
        return strain;
    }

    private List<String> independentFields() {
        Map<String, Written> fields = file.writtenFields();
        return fields.entrySet().stream()
                .filter(field ->
                        Collections.disjoint(Formula.namesIn(field.getValue().text()), fields.keySet()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private double value(String field, double position) {
        return LawTheory.listOf(List.of(Objects.requireNonNull(file.fields().get(field))), file.law())
                .at(habitat.typical(), position)[0];
    }

    /** The strain grows nearly in proportion to the height, so a few trials find a height with the wanted one. */
    private double height(String field, double size) {
        double wanted = strain / independentFields().size();
        double most = Math.abs(size) > 1e-12 ? LARGEST_SHARE * size : Double.POSITIVE_INFINITY;
        double height = Math.min(most, Math.max(1, size));
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            Habitat bumped = over(Map.of(field, raised(field, height, bump(habitat, 0.5, 0.3))), habitat);
            double added = bumped.holds(habitat.typical()) ? Math.abs(bumped.strain() - habitat.strain()) : Double.NaN;
            if (added == 0 || (added <= wanted && (added > wanted / 4 || height == most))) {
                break;
            }
            height = Math.min(most, height * (Double.isFinite(added) ? 0.7 * wanted / added : 0.125));
        }
        return height;
    }

    private static String bump(Habitat place, double centre, double width) {
        return "exp(-((x - " + number(place.from() + centre * place.length()) + ")/" + number(width * place.length())
                + ")^2)";
    }

    private String raised(String field, double height, String shape) {
        String own = Objects.requireNonNull(file.writtenFields().get(field)).text();
        return own + " + " + number(Draws.rounded(height)) + "*" + shape;
    }

    /** Ten digits drop the noise of arithmetic from a formula that a user may have to read. */
    static String number(double value) {
        String text = Numbers.exact(Double.parseDouble(Numbers.brief(value, 10)));
        return value < 0 ? "(" + text + ")" : text;
    }

    /** A bump in each flat field. Its centre and width are shares of the interval, and its height of the usual one. */
    Map<String, String> bumps(Habitat place, double centre, double width, double share) {
        Map<String, String> fields = new LinkedHashMap<>();
        heights.forEach(
                (field, height) -> fields.put(field, raised(field, share * height, bump(place, centre, width))));
        return fields;
    }

    /** Every field held at its value in the middle, with a periodic ripple of this share of a bump's height. */
    Map<String, String> levelled(double share) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (String field : independentFields()) {
            double level = value(field, habitat.middle());
            String ripple = share == 0
                    ? ""
                    : " + " + number(Draws.rounded(share * height(field, Math.abs(level)))) + "*sin(pi*(x - "
                            + Numbers.exact(habitat.from()) + ")/" + Numbers.exact(habitat.length()) + ")^2";
            fields.put(field, number(level) + ripple);
        }
        return fields;
    }

    ModelFile with(Map<String, String> fields) {
        Map<String, Written> replacements = new LinkedHashMap<>();
        fields.forEach((name, text) -> replacements.put(name, new Written(text, "the built-in checks", name)));
        return file.with(replacements);
    }

    Habitat over(Map<String, String> fields, Habitat place) {
        return place.with(LawTheory.equationsOf(with(fields).law()));
    }

    /** The file with other fields, unless its formulas hold only for its own. */
    Optional<ModelFile> sound(Map<String, String> fields) {
        try {
            ModelFile changed = with(fields);
            double[] known = DoubleStream.concat(Arrays.stream(habitat.typical()), DoubleStream.of(habitat.middle()))
                    .toArray();
            LawAudit.requireSound(changed, habitat.from(), habitat.to(), List.of(known));
            return Optional.of(changed).filter(any -> over(fields, habitat).holds(habitat.typical()));
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }
}
