package org.equipoise.verification.theory;

import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.solver.Profile;

/** How much a model's steady states magnify rounding. Errors are in epsilons of the solution's size. */
public interface Conditioning {
    /** A flux takes about 8 operations, each wrong by up to half an epsilon. */
    double IN_A_FLUX = 4;

    /** What the rounding of a variable is proportional to in a state. */
    double size(int variable, double[] state, double radius);

    /** The size of each variable in each cell. It is infinite where a variable has no meaning, as on a dry bed. */
    default double[][] sizes(Profile profile) {
        List<double[]> states = states(profile);
        double[][] sizes = new double[profile.model().variables().size()][states.size()];
        for (int variable = 0; variable < sizes.length; variable++) {
            for (int cell = 0; cell < states.size(); cell++) {
                sizes[variable][cell] =
                        size(variable, states.get(cell), profile.mesh().centre(cell));
            }
        }
        return sizes;
    }

    /** What the variables' sizes follow, for messages. */
    String describeSizes();

    /** The error with which a cell meets its neighbour's steady state. */
    double perCell(Profile steady);

    /** What the first cell's error has grown to at the far end of the mesh. */
    double fromFirstCell(Profile steady);

    /** The error in each cell where a wave all but stands. It may be infinite. */
    double[] nearSonic(Profile steady);

    List<SteadyShock> shocks(Profile steady);

    /** The primitive state of each cell. */
    static List<double[]> states(Profile profile) {
        List<double[]> columns =
                profile.model().variables().stream().map(profile::values).toList();
        return IntStream.range(0, profile.mesh().cells())
                .mapToObj(cell ->
                        columns.stream().mapToDouble(column -> column[cell]).toArray())
                .toList();
    }
}
