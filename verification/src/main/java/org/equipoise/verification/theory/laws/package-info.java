/** What can be worked out exactly from the formulas of any model file. */
@NullMarked
package org.equipoise.verification.theory.laws;

import org.jspecify.annotations.NullMarked;
