package org.equipoise.solver;

/** What is to be solved. */
public record Problem(Model model, Mesh mesh, InitialData initialData, Forcing forcing) {
    public Problem {
        if (model.horizon() > 0 && mesh.innerRadius() < model.horizon()) {
            throw new IllegalArgumentException(
                    "the mesh starts at r = " + mesh.innerRadius() + ", inside the horizon at r = " + model.horizon());
        }
    }

    public Problem(Model model, Mesh mesh, InitialData initialData) {
        this(model, mesh, initialData, Forcing.NONE);
    }
}
