package org.equipoise.verification.analysis;

import java.util.List;

/** The errors of one or more variables on a series of meshes, whether from our own runs or from another code's files. */
public record StudyResult(Meshes meshes, List<Variable> variables) {
    /**
     * One variable of the solution.
     *
     * @param errors one for each mesh from coarse to fine. With no reference there is one fewer, and each is the
     *     difference between two successive meshes.
     * @param solution the norms of the variable itself on the finest mesh
     * @param size what its rounding errors are proportional to
     */
    public record Variable(String name, List<Norms> errors, Norms solution, double size) {
        public Norms finestError() {
            return errors.get(errors.size() - 1);
        }

        public double roundOff() {
            return Convergence.roundOff(size);
        }
    }

    public List<String> names() {
        return variables.stream().map(Variable::name).toList();
    }

    public Variable variable(String name) {
        return variables.get(names().indexOf(name));
    }

    /** The variable to show when none stands out. It is the last, which in the paper's models is the velocity. */
    public String usualVariable() {
        return variables.get(variables.size() - 1).name();
    }

    public Convergence convergence(String name, Norm norm) {
        Variable variable = variable(name);
        double[] errors =
                variable.errors.stream().mapToDouble(error -> error.get(norm)).toArray();
        return errors.length == meshes.count()
                ? Convergence.ofErrors(meshes, errors, variable.roundOff())
                : Convergence.ofDifferences(meshes, errors, variable.solution.get(norm), variable.roundOff());
    }
}
