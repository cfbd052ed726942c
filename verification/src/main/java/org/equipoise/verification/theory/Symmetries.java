package org.equipoise.verification.theory;

import org.equipoise.solver.Model;

/** The changes that turn one solution of a model into another. */
public interface Symmetries {
    /** The model whose solutions are these with every length and time multiplied by the factor. */
    Model stretched(double factor);
}
