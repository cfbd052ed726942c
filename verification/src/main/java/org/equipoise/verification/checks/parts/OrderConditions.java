package org.equipoise.verification.checks.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equipoise.verification.io.Numbers;

/** Butcher's conditions on a Runge-Kutta method: one for each rooted tree, whose weight must be 1/γ. */
final class OrderConditions {
    /**
     * Tableaus that were found by optimisation and printed to 14 digits meet their conditions only to some 1e-10. A slip
     * in the sixth digit misses them by 1e-8 or more.
     */
    static final double TOLERANCE = 1e-9;
    /** The trees triple with each order, and no explicit method in use goes beyond this one. */
    static final int HIGHEST_ORDER = 14;

    /**
     * @param stages the tree's elementary weight in each stage
     * @param term those as a formula in c and A, where products are taken stage by stage
     */
    @SuppressWarnings("ArrayRecordComponent") // Trees are never compared.
    private record Tree(int order, double density, double[] stages, String term, int lastBranch) {}

    /** A condition that is not met, as in "the sum of b*c is 0.4, not 1/2". */
    record Miss(int order, String text) {}

    private OrderConditions() {}

    /** The first condition up to this order that the tableau misses. */
    static Optional<Miss> firstMiss(double[][] tableau, int highest) {
        double[] ones = new double[tableau.length];
        Arrays.fill(ones, 1);
        List<Tree> trees = new ArrayList<>(List.of(new Tree(1, 1, ones, "", 0)));
        for (int next = 0; ; next++) {
            if (next == trees.size()) {
                int order = trees.get(next - 1).order() + 1;
                if (order > Math.min(highest, HIGHEST_ORDER)) {
                    return Optional.empty();
                }
                trees.addAll(treesOf(order, trees, tableau));
            }
            Tree tree = trees.get(next);
            double weight = dot(tableau[tableau.length - 1], tree.stages());
            if (!(Math.abs(weight - 1 / tree.density()) <= TOLERANCE)) {
                return Optional.of(new Miss(tree.order(), describe(tree, weight)));
            }
        }
    }

    /** Each tree is a smaller one with one more branch at its root. Branches go on in order, so none comes twice. */
    private static List<Tree> treesOf(int order, List<Tree> smaller, double[][] tableau) {
        List<Tree> trees = new ArrayList<>();
        for (int index = 0; index < smaller.size(); index++) {
            Tree branch = smaller.get(index);
            for (Tree trunk : smaller) {
                if (trunk.order() + branch.order() > order) {
                    break;
                }
                if (trunk.order() + branch.order() == order && trunk.lastBranch() <= index) {
                    double[] stages = new double[tableau.length];
                    for (int stage = 1; stage < stages.length; stage++) {
                        stages[stage] = trunk.stages()[stage] * dot(tableau[stage - 1], branch.stages());
                    }
                    String factor =
                            branch.order() == 1 ? "*c" : "*A(" + branch.term().substring(1) + ")";
                    double density = order * (trunk.density() / trunk.order()) * branch.density();
                    trees.add(new Tree(order, density, stages, trunk.term() + factor, index));
                }
            }
        }
        return trees;
    }

    private static String describe(Tree tree, double weight) {
        return tree.order() == 1
                ? "the weights sum to " + Numbers.brief(weight, Math.abs(weight - 1) > 1e-7 ? 8 : 12) + ", not 1"
                : "the sum of b" + tree.term() + " is " + Call.numbers(weight) + ", not 1/"
                        + Numbers.exact(tree.density());
    }

    static double dot(double[] row, double[] values) {
        double sum = 0;
        for (int i = 0; i < row.length; i++) {
            sum += row[i] * values[i];
        }
        return sum;
    }
}
