/** Norms, published numbers, orders and extrapolation: numbers in, numbers out. */
@NullMarked
package org.equipoise.verification.analysis;

import org.jspecify.annotations.NullMarked;
