/** What describes a problem, a scheme and a result, and the interfaces that a scheme's parts implement. */
@NullMarked
package org.equipoise.solver;

import org.jspecify.annotations.NullMarked;
