/** Formulas as data: their algebra, their values and their bytecode. It is not part of the public API. */
@NullMarked
package org.equipoise.solver.expression;

import org.jspecify.annotations.NullMarked;
