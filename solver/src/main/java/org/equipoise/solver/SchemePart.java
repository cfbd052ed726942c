package org.equipoise.solver;

/** A reconstruction, numerical flux or time integrator. Parts are stateless: runs on several threads share them. */
public interface SchemePart {
    /** The name that case files use, in lower case with hyphens. */
    String name();

    /** The highest order of accuracy that a scheme with this part can reach. */
    int order();

    /** The steady states that a balanced scheme with this part keeps. */
    Balance balance();
}
