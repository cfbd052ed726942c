/** Roots, integrals and interpolation to rounding error, for the exact solutions. */
@NullMarked
package org.equipoise.verification.theory.numerics;

import org.jspecify.annotations.NullMarked;
