package org.equipoise.verification.theory;

import java.util.List;
import org.equipoise.solver.Profile;

/** How much a model's steady states magnify rounding. Errors are in epsilons of the solution's size. */
public interface Conditioning {
    /** A flux takes about 8 operations, each wrong by up to half an epsilon. */
    double IN_A_FLUX = 4;

    /** What the rounding of a variable is proportional to in a state. */
    double size(int variable, double[] state);

    /** What the variables' sizes follow, for messages. */
    String describeSizes();

    /** The error with which a cell meets its neighbour's steady state. */
    double perCell(Profile steady);

    /** What the first cell's error has grown to at the far end of the mesh. */
    double fromFirstCell(Profile steady);

    /** The error in each cell where a wave all but stands. It may be infinite. */
    double[] nearSonic(Profile steady);

    List<SteadyShock> shocks(Profile steady);
}
