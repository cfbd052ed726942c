/** Checks against the numbers in a published table. */
@NullMarked
package org.equipoise.verification.checks.published;

import org.jspecify.annotations.NullMarked;
