/** Model files: what their formulas mean, and whether they agree with each other. */
@NullMarked
package org.equipoise.verification.models;

import org.jspecify.annotations.NullMarked;
