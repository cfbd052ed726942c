/** Arithmetic formulas as users write them. */
@NullMarked
package org.equipoise.verification.formula;

import org.jspecify.annotations.NullMarked;
