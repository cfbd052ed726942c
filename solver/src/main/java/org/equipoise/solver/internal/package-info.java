/** What kernels need in order to become vector loops. It is not part of the public API. */
@NullMarked
package org.equipoise.solver.internal;

import org.jspecify.annotations.NullMarked;
