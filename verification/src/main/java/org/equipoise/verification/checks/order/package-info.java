/** At what order does the error fall? */
@NullMarked
package org.equipoise.verification.checks.order;

import org.jspecify.annotations.NullMarked;
