/** Do the published tables, figures and conclusions come out? */
@NullMarked
package org.equipoise.verification.checks.published;

import org.jspecify.annotations.NullMarked;
