/** Runs a scheme on a problem. */
@NullMarked
package org.equipoise.solver.simulation;

import org.jspecify.annotations.NullMarked;
