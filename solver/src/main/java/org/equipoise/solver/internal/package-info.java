/** The finite-volume procedure, written once for all models. Not API: anything here may change. */
@NullMarked
package org.equipoise.solver.internal;

import org.jspecify.annotations.NullMarked;
