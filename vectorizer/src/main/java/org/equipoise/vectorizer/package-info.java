/** A compile-time tool, not an API: it writes the loops around the solver's {@code @Kernel} methods. */
@NullMarked
package org.equipoise.vectorizer;

import org.jspecify.annotations.NullMarked;
