/** What a flow must do whatever its accuracy: stay admissible, keep its mass, and open an expansion shock. */
@NullMarked
package org.equipoise.verification.checks.flow;

import org.jspecify.annotations.NullMarked;
