/** What the models outside a black hole share. Throughout, A = 1 − 2M/r is the lapse. */
@NullMarked
package org.equipoise.verification.theory.schwarzschild;

import org.jspecify.annotations.NullMarked;
