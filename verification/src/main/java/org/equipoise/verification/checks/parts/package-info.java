/** Is a reconstruction, flux or time integrator right in itself, and how does it compare with the built-in one? */
@NullMarked
package org.equipoise.verification.checks.parts;

import org.jspecify.annotations.NullMarked;
