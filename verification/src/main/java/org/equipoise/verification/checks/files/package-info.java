/** What do another code's files show? */
@NullMarked
package org.equipoise.verification.checks.files;

import org.jspecify.annotations.NullMarked;
