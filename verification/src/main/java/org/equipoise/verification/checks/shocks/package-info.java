/** Are shocks and other waves right? */
@NullMarked
package org.equipoise.verification.checks.shocks;

import org.jspecify.annotations.NullMarked;
