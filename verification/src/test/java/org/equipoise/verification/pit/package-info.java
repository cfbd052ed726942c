/** The two plug-ins with which {@code ci/mutate-solver} sets the quick tier on PIT's mutants of the solver. */
@NullMarked
package org.equipoise.verification.pit;

import org.jspecify.annotations.NullMarked;
