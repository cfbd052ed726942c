/** Runs a case over the values of its settings, keeps what each run measured, and tabulates it. */
@NullMarked
package org.equipoise.verification.sweep;

import org.jspecify.annotations.NullMarked;
