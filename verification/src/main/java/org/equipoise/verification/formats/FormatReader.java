package org.equipoise.verification.formats;

import java.util.List;

/** Turns the lines of one file, given in order, into its tables. */
interface FormatReader {
    void accept(FileLine line);

    List<DataTable> finish();
}
