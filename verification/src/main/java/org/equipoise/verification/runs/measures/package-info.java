/** The numbers that checks and sweeps take from a run, and formulas of them. */
@NullMarked
package org.equipoise.verification.runs.measures;

import org.jspecify.annotations.NullMarked;
