package org.equipoise.verification.formats;

import java.util.List;
import org.equipoise.verification.io.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * The flags that all commands on other codes' files share, as the user gave them.
 *
 * @param window two ends for each coordinate, or nothing
 * @param fills each a number, or COLUMN=NUMBER
 */
public record ReadFlags(
        Source file,
        Source reference,
        List<String> where,
        List<String> ignored,
        List<Double> window,
        List<String> fills,
        List<String> freeConstants,
        boolean singlePrecision,
        boolean restarted,
        boolean interpolate) {
    public static final ReadFlags NONE = new ReadFlags(
            Source.DETECT, Source.DETECT, List.of(), List.of(), List.of(), List.of(), List.of(), false, false, false);

    /** What may differ between a result and its reference. What is null for the reference is as for the result. */
    public record Source(
            ReadOptions options,
            @Nullable String zone,
            @Nullable String coordinate) {
        static final Source DETECT = new Source(ReadOptions.DETECT, null, null);

        public Source {
            if (options.skippedLines() < 0) {
                throw new BadInputException("--skip takes a number of lines, 0 or more");
            }
        }
    }

    public ReadFlags {
        for (int end = 0; end < window.size(); end += 2) {
            if (end + 1 == window.size() || !(window.get(end) <= window.get(end + 1))) {
                throw new BadInputException("--window takes two ends for each coordinate, the lower first,"
                        + " as in --window 0.1,0.9 or --window 0.1,0.9,0,0.5");
            }
        }
    }
}
