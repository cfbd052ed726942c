/** The balanced procedure, written once for any model. It is not part of the public API. */
@NullMarked
package org.equipoise.solver.method;

import org.jspecify.annotations.NullMarked;
