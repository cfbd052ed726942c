/** What is known exactly of a model. The rest of the harness learns it through {@link Theory} alone. */
@NullMarked
package org.equipoise.verification.theory;

import org.jspecify.annotations.NullMarked;
