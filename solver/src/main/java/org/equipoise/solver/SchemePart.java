package org.equipoise.solver;

import java.util.Set;

/** A reconstruction, numerical flux or time integrator. Parts are stateless: runs on several threads share them. */
public interface SchemePart {
    /** The name that case files use, in lower case with hyphens. */
    String name();

    /** The highest order of accuracy that a scheme with this part can reach. */
    int order();

    /** The steady states that a balanced scheme with this part keeps. */
    Balance balance();

    /**
     * The properties that this part promises beyond those that every part must have, by the names that {@code equipoise
     * try} shows, such as "bounded". The part fails if it lacks one.
     */
    default Set<String> promisedProperties() {
        return Set.of();
    }
}
