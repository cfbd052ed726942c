/** Case files, and the cases that they describe. */
@NullMarked
package org.equipoise.verification.cases;

import org.jspecify.annotations.NullMarked;
