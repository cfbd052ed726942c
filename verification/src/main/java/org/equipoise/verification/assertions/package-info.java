/**
 * AssertJ assertions for preservation, order and agreement with a table. Start at {@link
 * org.equipoise.verification.assertions.EquipoiseAssertions}. This is the only package of this module that is public API.
 */
@NullMarked
package org.equipoise.verification.assertions;

import org.jspecify.annotations.NullMarked;
