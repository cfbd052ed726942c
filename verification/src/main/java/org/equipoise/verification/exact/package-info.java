/**
 * Exact solutions of both models. They share no code with the solver, so that one mistake cannot hide on both sides.
 * Throughout, A = 1 − 2M/r, and states are primitive: {v} for Burgers and {rho, v} for Euler.
 */
@NullMarked
package org.equipoise.verification.exact;

import org.jspecify.annotations.NullMarked;
