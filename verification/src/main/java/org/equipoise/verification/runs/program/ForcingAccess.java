package org.equipoise.verification.runs.program;

import org.jspecify.annotations.Nullable;

/**
 * How a program comes by the forcing of a manufactured solution.
 *
 * @param language that in which each run's folder gets the code; null if it gets none
 * @param builtIn whether the program was built with what {@code equipoise manufacture} printed for its own case
 */
record ForcingAccess(@Nullable Language language, boolean builtIn) {}
