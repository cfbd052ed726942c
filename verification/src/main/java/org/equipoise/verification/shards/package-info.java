/** Splits work among machines, and makes sure that every piece comes back exactly once. */
@NullMarked
package org.equipoise.verification.shards;

import org.jspecify.annotations.NullMarked;
