/** Checks of how fast waves are taken to be, and of where they go. */
@NullMarked
package org.equipoise.verification.checks.waves;

import org.jspecify.annotations.NullMarked;
