/** What each check measured when it was last accepted, and how today's results differ from that. */
@NullMarked
package org.equipoise.verification.baselines;

import org.jspecify.annotations.NullMarked;
