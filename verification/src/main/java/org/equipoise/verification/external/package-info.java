/** Runs another program in place of this project's solver. */
@NullMarked
package org.equipoise.verification.external;

import org.jspecify.annotations.NullMarked;
