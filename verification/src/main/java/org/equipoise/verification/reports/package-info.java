/** Reports, written from outcomes alone. */
@NullMarked
package org.equipoise.verification.reports;

import org.jspecify.annotations.NullMarked;
