/** The theory of the relativistic Euler model, whose states are {rho, v}. Throughout, A = 1 − 2M/r. */
@NullMarked
package org.equipoise.verification.theory.euler;

import org.jspecify.annotations.NullMarked;
