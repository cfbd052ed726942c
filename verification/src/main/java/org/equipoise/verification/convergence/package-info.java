/** Convergence studies: a case on finer and finer meshes, or with shorter and shorter steps, against a reference. */
@NullMarked
package org.equipoise.verification.convergence;

import org.jspecify.annotations.NullMarked;
