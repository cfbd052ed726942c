/** Does a run stay admissible, keep its mass and its symmetries, and take the right steps? */
@NullMarked
package org.equipoise.verification.checks.robustness;

import org.jspecify.annotations.NullMarked;
