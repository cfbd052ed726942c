/** Decodes files of arrays (NumPy, VTK, HDF5 and NetCDF), and lays the arrays out as zones of columns. */
@NullMarked
package org.equipoise.verification.formats.arrays;

import org.jspecify.annotations.NullMarked;
