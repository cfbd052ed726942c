/** Tests that need a JVM of their own, with its flags. */
@NullMarked
package org.equipoise.solver.machines;

import org.jspecify.annotations.NullMarked;
