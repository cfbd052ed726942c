/** Checks that a steady state stays put. */
@NullMarked
package org.equipoise.verification.checks.steady;

import org.jspecify.annotations.NullMarked;
