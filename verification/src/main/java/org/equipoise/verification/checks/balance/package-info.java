/** Are steady states kept? */
@NullMarked
package org.equipoise.verification.checks.balance;

import org.jspecify.annotations.NullMarked;
