/** Reading and writing text safely. Depends on nothing else in the harness. */
@NullMarked
package org.equipoise.verification.io;

import org.jspecify.annotations.NullMarked;
