/** The geometry that the paper's two models share. It is not part of the public API. */
@NullMarked
package org.equipoise.solver.schwarzschild;

import org.jspecify.annotations.NullMarked;
