/** Checks as JUnit 5 tests, for a build tool to run. */
@NullMarked
package org.equipoise.verification.junit;

import org.jspecify.annotations.NullMarked;
