package org.equipoise.verification.formats;

import java.util.List;

/** Turns the lines of one file, given in order, into its tables. */
interface FormatReader {
    void accept(FileLine line);

    /** As {@link org.equipoise.verification.io.TextFiles.LineConsumer#acceptPlain}. */
    default int acceptPlain(char[] block, int start, int number) {
        return -1;
    }

    List<DataTable> finish();
}
