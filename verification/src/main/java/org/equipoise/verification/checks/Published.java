package org.equipoise.verification.checks;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The printed number that a check is about.
 *
 * @param isBound whether ours must be at or below it, and not equal to it
 * @param reason why it does not reproduce, or empty
 * @param place where it stands in its table; null in a shard of the first release
 */
public record Published(
        String table,
        String row,
        String column,
        String printed,
        boolean isBound,
        String reason,
        @Nullable Place place) {
    /**
     * A cell of a table, counted from 0.
     *
     * @param lines the whole table as it was printed, the header first
     */
    public record Place(List<List<String>> lines, int line, int column) {}
}
