/** The Burgers-Schwarzschild model: its physics, steady states and numerical flux. */
@NullMarked
package org.equipoise.solver.burgers;

import org.jspecify.annotations.NullMarked;
