/** The built-in reconstructions. */
@NullMarked
package org.equipoise.solver.reconstruction;

import org.jspecify.annotations.NullMarked;
