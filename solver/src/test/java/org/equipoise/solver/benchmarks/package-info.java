/** The JMH benchmarks, run by {@code ci/benchmark}. */
@NullMarked
package org.equipoise.solver.benchmarks;

import org.jspecify.annotations.NullMarked;
