/** What a check is, how the checks of case files are planned and evaluated, and their outcomes. */
@NullMarked
package org.equipoise.verification.checks;

import org.jspecify.annotations.NullMarked;
