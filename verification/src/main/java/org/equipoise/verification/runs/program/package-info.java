/** Runs another program in place of this project's solver. */
@NullMarked
package org.equipoise.verification.runs.program;

import org.jspecify.annotations.NullMarked;
