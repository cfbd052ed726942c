/**
 * A plain scalar transcription of the paper's balanced schemes, for the paper's boundaries and data without vacuum. It
 * is the baseline of the benchmarks, and a second opinion on the tuned code, with which it shares nothing.
 */
@NullMarked
package org.equipoise.solver.plain;

import org.jspecify.annotations.NullMarked;
