/** Seeds faults in the solver from outside, to measure what the checks can catch. */
@NullMarked
package org.equipoise.verification.mutants;

import org.jspecify.annotations.NullMarked;
