/** The physics of any balance law that is given by formulas. It is not part of the public API. */
@NullMarked
package org.equipoise.solver.laws;

import org.jspecify.annotations.NullMarked;
