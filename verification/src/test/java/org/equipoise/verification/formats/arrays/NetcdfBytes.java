package org.equipoise.verification.formats.arrays;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a NetCDF-3 file whose dimension 0 is the records of "time", and whose dimension 1 is "x". */
public final class NetcdfBytes {
    public static final int SHORT = 3;
    static final int DOUBLE = 6;

    private record Written(
            String name, int type, List<Integer> dimensions, Map<String, Double> attributes, byte[] data) {}

    private final int version;
    private final int records;
    private final int cells;
    private final List<Written> fixed = new ArrayList<>();
    private final List<Written> recorded = new ArrayList<>();

    public NetcdfBytes(int version, int records, int cells) {
        this.version = version;
        this.records = records;
        this.cells = cells;
    }

    public NetcdfBytes variable(
            String name, int type, List<Integer> dimensions, Map<String, Double> attributes, double... values) {
        Bytes data = new Bytes(BIG_ENDIAN);
        Arrays.stream(values)
                .forEach(value -> data.whole(
                        type == SHORT ? 2 : 8, type == SHORT ? (long) value : Double.doubleToRawLongBits(value)));
        (dimensions.contains(0) ? recorded : fixed).add(new Written(name, type, dimensions, attributes, data.done()));
        return this;
    }

    public byte[] done() {
        Bytes file = header(header(0).done().length);
        fixed.forEach(variable -> file.raw(Arrays.copyOf(variable.data(), padded(variable.data().length))));
        for (int record = 0; record < records; record++) {
            for (Written variable : recorded) {
                int size = variable.data().length / records;
                byte[] slab = Arrays.copyOfRange(variable.data(), record * size, (record + 1) * size);
                file.raw(recorded.size() == 1 ? slab : Arrays.copyOf(slab, padded(size)));
            }
        }
        return file.done();
    }

    private Bytes header(int length) {
        int count = version == 5 ? 8 : 4;
        Bytes file = new Bytes(BIG_ENDIAN).text("CDF").whole(1, version).whole(count, records);
        file.whole(4, 10).whole(count, 2);
        name(file, "time").whole(count, 0);
        name(file, "x").whole(count, cells);
        file.whole(4, 0).whole(count, 0).whole(4, 11).whole(count, fixed.size() + recorded.size());
        int start = length;
        for (Written variable : Stream.concat(fixed.stream(), recorded.stream()).toList()) {
            name(file, variable.name()).whole(count, variable.dimensions().size());
            variable.dimensions().forEach(dimension -> file.whole(count, dimension));
            file.whole(4, 12).whole(count, variable.attributes().size());
            variable.attributes()
                    .forEach((key, value) ->
                            name(file, key).whole(4, DOUBLE).whole(count, 1).doubles(value));
            int size = padded(variable.data().length / (variable.dimensions().contains(0) ? records : 1));
            file.whole(4, variable.type()).whole(count, size).whole(version == 1 ? 4 : 8, start);
            start += size;
        }
        return file;
    }

    private Bytes name(Bytes file, String name) {
        return file.whole(version == 5 ? 8 : 4, name.length())
                .raw(Arrays.copyOf(name.getBytes(UTF_8), padded(name.length())));
    }

    private static int padded(int bytes) {
        return (bytes + 3) / 4 * 4;
    }
}
