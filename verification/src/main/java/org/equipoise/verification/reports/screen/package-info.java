/** What the first screen says, as plain values. The page, summary.md and the terminal each draw it in their own way. */
@NullMarked
package org.equipoise.verification.reports.screen;

import org.jspecify.annotations.NullMarked;
