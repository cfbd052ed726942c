/** Reads the tables and profiles that other programs write, in the forms in which people really save them. */
@NullMarked
package org.equipoise.verification.formats;

import org.jspecify.annotations.NullMarked;
