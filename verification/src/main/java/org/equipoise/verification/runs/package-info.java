/** Running a case. Every run of the harness goes through a {@link org.equipoise.verification.runs.Runner}. */
@NullMarked
package org.equipoise.verification.runs;

import org.jspecify.annotations.NullMarked;
