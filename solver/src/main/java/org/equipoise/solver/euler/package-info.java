/**
 * The Euler-Schwarzschild model: its physics, steady states and numerical fluxes. Throughout, k is the sound speed and
 * z = ρ/(1 − v²) the boosted density; V⁰ is called the energy and V¹ the momentum.
 */
@NullMarked
package org.equipoise.solver.euler;

import org.jspecify.annotations.NullMarked;
