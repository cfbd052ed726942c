/** The built-in time integrators. */
@NullMarked
package org.equipoise.solver.time;

import org.jspecify.annotations.NullMarked;
