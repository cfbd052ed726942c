/** The theory of the relativistic Burgers model, whose states are {v}. Throughout, A = 1 − 2M/r. */
@NullMarked
package org.equipoise.verification.theory.burgers;

import org.jspecify.annotations.NullMarked;
