/** Checks that assert formulas of measures over one run or several, and draw them. */
@NullMarked
package org.equipoise.verification.checks.experiments;

import org.jspecify.annotations.NullMarked;
