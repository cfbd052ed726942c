package org.equipoise.verification.formats.arrays;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Columns of equal length from a file of arrays.
 *
 * @param axes the columns that say where each row is
 * @param shape the number of points along each of the axes, if they span a grid
 * @param time an array of one element
 * @param cellSizes the length, area or volume of each row's cell, if the file gives the cells' corners
 * @param scalars the file's arrays of a single element
 * @param settings numbers that describe the data, such as attributes
 */
public record ArrayZone(
        String title,
        List<Field> axes,
        List<Field> fields,
        List<Integer> shape,
        Optional<ArrayValues> time,
        Optional<ArrayValues> cellSizes,
        List<Field> scalars,
        List<Field> settings) {

    /** Named values. The first name is shown, and the others find it too. */
    public record Field(List<String> names, ArrayValues values) {
        Field(String name, ArrayValues values) {
            this(List.of(name), values);
        }

        public String name() {
            return names.get(0);
        }
    }

    ArrayZone with(Optional<ArrayValues> fileTime, List<Field> moreScalars, List<Field> moreSettings) {
        return new ArrayZone(
                title,
                axes,
                fields,
                shape,
                time.or(() -> fileTime),
                cellSizes,
                moreScalars,
                settings.isEmpty()
                        ? moreSettings
                        : Stream.concat(settings.stream(), moreSettings.stream())
                                .toList());
    }
}
