/** Orders and comparisons from the files that other codes write. */
@NullMarked
package org.equipoise.verification.outside;

import org.jspecify.annotations.NullMarked;
