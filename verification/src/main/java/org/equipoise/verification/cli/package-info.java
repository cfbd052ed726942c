/** The command line. */
@NullMarked
package org.equipoise.verification.cli;

import org.jspecify.annotations.NullMarked;
