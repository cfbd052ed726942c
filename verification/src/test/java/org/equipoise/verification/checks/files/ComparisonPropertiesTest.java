package org.equipoise.verification.checks.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.equipoise.verification.formats.ReadFlags;
import org.equipoise.verification.formats.Reading;
import org.equipoise.verification.formats.arrays.ArrayForm;
import org.equipoise.verification.io.BadInputException;

/** What must hold of compare in every format. */
class ComparisonPropertiesTest {
    private static final double TOLERANCE = 1e-9;

    private enum Verdict {
        PASSED,
        FAILED,
        REFUSED
    }

    /** Two fields on a grid of one to three dimensions, and one number beside them. */
    private record Solution(List<String> names, List<double[]> rows, double other) {
        static Solution random(Random random, int dimensions) {
            int side = dimensions == 1 ? 3 + random.nextInt(20) : 2 + random.nextInt(2);
            List<String> names = new ArrayList<>(List.of("x", "y", "z").subList(0, dimensions));
            names.addAll(List.of("e", "E"));
            List<double[]> rows = new ArrayList<>();
            for (int cell = 0; cell < StrictMath.pow(side, dimensions); cell++) {
                double[] row = random.doubles(names.size(), -2, 2).toArray();
                for (int axis = 0, rest = cell; axis < dimensions; axis++, rest /= side) {
                    row[axis] = (rest % side + 0.5) / side;
                }
                rows.add(row);
            }
            return new Solution(names, rows, 1 + random.nextDouble());
        }

        Solution changed(Random random, int column, double by) {
            List<double[]> copy = rows.stream().map(double[]::clone).toList();
            copy.get(random.nextInt(copy.size()))[column] += by;
            return new Solution(names, copy, other);
        }

        Solution shuffled(Random random) {
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, names.size()).boxed().toList());
            Collections.shuffle(order, random);
            List<double[]> moved = new ArrayList<>(rows.stream()
                    .map(row -> order.stream().mapToDouble(i -> row[i]).toArray())
                    .toList());
            Collections.shuffle(moved, random);
            return new Solution(order.stream().map(names::get).toList(), moved, other);
        }

        Solution inUnits(double[] factors) {
            return new Solution(
                    names,
                    rows.stream()
                            .map(row -> IntStream.range(0, row.length)
                                    .mapToDouble(i -> row[i] * factors[i])
                                    .toArray())
                            .toList(),
                    other);
        }

        Path save(Path file, TextForm form) throws IOException {
            return Files.writeString(file, form.text(names, rows, other));
        }

        Path save(Path file, ArrayForm form) throws IOException {
            Files.deleteIfExists(file);
            return form.write(file, 1, Map.of("e", column(1), "E", column(2)));
        }

        private double[] column(int index) {
            return rows.stream().mapToDouble(row -> row[index]).toArray();
        }
    }

    private Path file;
    private Path reference;

    @BeforeProperty
    void create() throws IOException {
        file = Files.createTempFile("result", "");
        reference = Files.createTempFile("reference", "");
    }

    @AfterProperty
    void delete() throws IOException {
        Files.delete(file);
        Files.delete(reference);
    }

    private static Verdict compare(Path result, Path trusted, Tolerances tolerances) {
        try {
            FileFinding found = new FileComparison(
                            List.of(), List.of(), tolerances, new Reading(ReadFlags.NONE, note -> {}))
                    .of(result, trusted);
            return found.judgement().held() ? Verdict.PASSED : Verdict.FAILED;
        } catch (BadInputException refusal) {
            return Verdict.REFUSED;
        }
    }

    private static Tolerances scaled() {
        return new Tolerances(List.of(), List.of(), List.of(Double.toString(TOLERANCE)));
    }

    private static double beyondTolerance(Random random) {
        return random.nextInt(8) == 0
                ? Double.NaN
                : (random.nextBoolean() ? 3 : -3) * TOLERANCE * StrictMath.pow(10, random.nextInt(11));
    }

    @Property(seed = "31", tries = 150, shrinking = ShrinkingMode.OFF)
    void anyOneChangedNumberNeverPasses(@ForAll TextForm form, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Solution solution = Solution.random(random, 1 + random.nextInt(3));
        int column = random.nextInt(solution.names.size() + (form.holdsOtherNumber() ? 1 : 0));
        Solution changed = column < solution.names.size()
                ? solution.changed(random, column, beyondTolerance(random))
                : new Solution(solution.names, solution.rows, solution.other + beyondTolerance(random));
        assertThat(compare(solution.save(file, form), solution.save(reference, form), scaled()))
                .isEqualTo(Verdict.PASSED);
        assertThat(compare(changed.save(file, form), reference, scaled())).isNotEqualTo(Verdict.PASSED);
        assertThat(compare(reference, file, new Tolerances(List.of(), List.of(), List.of())))
                .isNotEqualTo(Verdict.PASSED);
    }

    @Property(seed = "32", tries = 150, shrinking = ShrinkingMode.OFF)
    void neitherOrderNorUnitsChangeAVerdict(@ForAll TextForm form, @ForAll boolean agrees, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        Solution trusted = Solution.random(random, 1 + random.nextInt(3));
        int width = trusted.names.size();
        Solution result = trusted.changed(random, random.nextInt(width), TOLERANCE / 1000)
                .changed(random, width - 1, agrees ? 0 : beyondTolerance(random));
        Verdict expected = agrees ? Verdict.PASSED : Verdict.FAILED;
        assertThat(compare(result.save(file, form), trusted.save(reference, form), scaled()))
                .isEqualTo(expected);
        double[] factors = random.doubles(width, -15, 15)
                .map(power -> StrictMath.pow(10, power))
                .toArray();
        result.inUnits(factors).shuffled(random).save(file, form);
        trusted.inUnits(factors).shuffled(random).save(reference, form);
        assertThat(compare(file, reference, scaled())).isEqualTo(expected);
    }

    @Property(seed = "33", tries = 45, shrinking = ShrinkingMode.OFF)
    void filesOfArraysGetTheVerdictsOfText(@ForAll ArrayForm form, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        double[] factors = {1, StrictMath.pow(10, random.nextInt(31) - 15), 1};
        Solution solution = Solution.random(random, 1);
        solution.inUnits(factors).shuffled(random).save(reference, TextForm.CSV);
        assertThat(compare(solution.inUnits(factors).save(file, form), reference, scaled()))
                .isEqualTo(Verdict.PASSED);
        solution.changed(random, 1 + random.nextInt(2), beyondTolerance(random))
                .inUnits(factors)
                .save(file, form);
        assertThat(compare(file, reference, scaled())).isEqualTo(Verdict.FAILED);
        assertThat(compare(reference, file, scaled())).isEqualTo(Verdict.FAILED);
    }
}
