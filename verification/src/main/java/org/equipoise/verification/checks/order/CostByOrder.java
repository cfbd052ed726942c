package org.equipoise.verification.checks.order;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equipoise.verification.analysis.Meshes;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;

/**
 * One problem's error against its cost, at every order. The cost is counted and not timed, so that it is the same on
 * every machine: cell-steps, each weighted by what it takes beside one of first order.
 *
 * @param studies one for each of {@link #ORDERS}
 */
record CostByOrder(List<MeasuredStudy> studies) {
    static final List<Integer> ORDERS = List.of(1, 2, 3, 5);

    private static final int FEWEST_CELLS = 8;
    private static final int MOST_DECADES = 14;

    /** Whether a study can go on to any mesh, and is of a default scheme whose cost the benchmark gives. */
    static boolean suits(Study study) {
        Case setup = study.finest();
        return study.reference() instanceof ManufacturedReference
                && setup.theory().schemes().rates().size() == ORDERS.size()
                && setup.schemeLabel().equals("balanced-" + setup.scheme().order());
    }

    /**
     * The studies again, from meshes so coarse that a low order can win, to ones that cost about the same at every
     * order. Each step down in order has a third or a quarter of the cost, and so gets twice the cells.
     */
    static List<Study> widened(List<Study> byOrder) {
        return IntStream.range(0, byOrder.size())
                .mapToObj(index -> {
                    Study study = byOrder.get(index);
                    int most = study.finest().mesh().cells() << (byOrder.size() - 1 - index);
                    int[] cells = IntStream.iterate(FEWEST_CELLS, count -> count <= most, count -> 2 * count)
                            .toArray();
                    return new Study(
                            IntStream.of(cells)
                                    .mapToObj(study.finest()::withCells)
                                    .toList(),
                            Meshes.ofCells(cells),
                            study.reference());
                })
                .toList();
    }

    /** What a cell-step of this case's scheme takes, over what one of the balanced first-order scheme does. */
    private static double weight(Case setup) {
        return setup.theory().schemes().rates().get(0)
                / setup.theory().schemes().rate(setup.scheme());
    }

    private static double[] costs(MeasuredStudy study) {
        int stages = study.setup().scheme().integrator().tableau().length;
        return study.levels().stream()
                .mapToDouble(level -> weight(study.setup()) * level.cost() / stages)
                .toArray();
    }

    private static double[] errors(MeasuredStudy study) {
        return study.errorsOf(study.shownVariable(), Norm.MEAN);
    }

    static Plot emptyPlot(String title) {
        return Plot.of(title, "cost, in first-order cell-steps", "error").logLog();
    }

    static Series series(String name, MeasuredStudy study) {
        return Series.lineWithMarkers(name, costs(study), errors(study));
    }

    Plot plot() {
        Case setup = studies.get(0).setup();
        Plot plot = emptyPlot(setup.name() + ": mean error of " + studies.get(0).shownVariable());
        for (MeasuredStudy study : studies) {
            plot = plot.with(series(name(study), study));
        }
        return plot;
    }

    private static String name(MeasuredStudy study) {
        return "order " + study.setup().scheme().order();
    }

    String caseName() {
        return studies.get(0).setup().name();
    }

    String method() {
        return studies.get(0).setup().title() + ", with the balanced schemes from " + FEWEST_CELLS
                + " cells on. The weights of the four orders are "
                + studies.stream()
                        .map(study -> Numbers.brief(weight(study.setup()), 2))
                        .collect(joining(", "))
                + ". At a given error, the curve furthest to the left is the cheapest. The solution is smooth; at a"
                + " shock every scheme is of first order.";
    }

    /** For each power of ten that settles the question, what every order pays for that error. */
    TextTable table() {
        List<String> header = new ArrayList<>(List.of("error"));
        studies.forEach(study -> header.add(name(study)));
        header.add("cheapest");
        return new TextTable(
                header,
                IntStream.rangeClosed(2, MOST_DECADES)
                        .mapToObj(decade -> row(StrictMath.pow(10, -decade)))
                        .flatMap(Optional::stream)
                        .toList());
    }

    private Optional<List<String>> row(double error) {
        List<Price> prices = studies.stream().map(study -> price(study, error)).toList();
        Price least =
                prices.stream().min(Comparator.comparingDouble(Price::cost)).orElseThrow();
        if (!least.reached()) {
            return Optional.empty();
        }
        List<String> row = new ArrayList<>(List.of(Numbers.brief(error)));
        prices.forEach(price -> row.add((price.reached() ? "" : "over ") + Numbers.scientific(price.cost(), 2)));
        row.add(name(studies.get(prices.indexOf(least))));
        return Optional.of(row);
    }

    /** @param cost that of the finest mesh, if even that does not reach the error */
    private record Price(double cost, boolean reached) {}

    /** The cost is read from the line between two meshes, and is never extrapolated. */
    private static Price price(MeasuredStudy study, double error) {
        double[] costs = costs(study);
        double[] errors = errors(study);
        if (errors[0] <= error) {
            return new Price(costs[0], true);
        }
        for (int level = 1; level < costs.length; level++) {
            if (errors[level] <= error) {
                double share =
                        StrictMath.log(error / errors[level - 1]) / StrictMath.log(errors[level] / errors[level - 1]);
                return new Price(costs[level - 1] * StrictMath.pow(costs[level] / costs[level - 1], share), true);
            }
        }
        return new Price(costs[costs.length - 1], false);
    }
}
