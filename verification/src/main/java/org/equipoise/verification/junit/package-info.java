/** Checks as JUnit 5 tests, under a build tool or inside the command. */
@NullMarked
package org.equipoise.verification.junit;

import org.jspecify.annotations.NullMarked;
