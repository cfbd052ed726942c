/** Small SVG plots. A plot is immutable data, rendered on demand with no fonts or graphics libraries. */
@NullMarked
package org.equipoise.verification.plot;

import org.jspecify.annotations.NullMarked;
