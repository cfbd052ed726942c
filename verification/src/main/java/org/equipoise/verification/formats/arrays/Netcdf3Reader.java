package org.equipoise.verification.formats.arrays;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.equipoise.verification.formats.arrays.ElementType.Kind;

/** Reads NetCDF's classic format, and its variants with 64-bit offsets (CDF-2) and 64-bit data (CDF-5). */
final class Netcdf3Reader {
    private static final int DIMENSIONS = 10;
    private static final int VARIABLES = 11;
    private static final int ATTRIBUTES = 12;
    private static final int MOST_DIMENSIONS = 64;

    /** The dimension of the records has the length 0. */
    private record Dimension(String name, long length) {}

    private record Declared(
            String name,
            List<Dimension> dimensions,
            Map<String, ArrayValues> attributes,
            ElementType type,
            long start) {
        boolean hasRecords() {
            return !dimensions.isEmpty() && dimensions.get(0).length() == 0;
        }

        /** Those of one record, if it has records. */
        long bytes() {
            long[] shape = dimensions.stream()
                    .skip(hasRecords() ? 1 : 0)
                    .mapToLong(Dimension::length)
                    .toArray();
            return Math.min(Allowance.size(Allowance.size(shape), type.bytes()), 1L << 40);
        }
    }

    private final ByteBuffer data;
    private final ArrayFile file;
    private final int version;

    private Netcdf3Reader(byte[] bytes, ArrayFile file) {
        data = ByteBuffer.wrap(bytes);
        this.file = file;
        version = data.getInt() & 0xFF;
    }

    static void read(byte[] bytes, ArrayFile file) {
        new Netcdf3Reader(bytes, file).read();
    }

    private void read() {
        long declaredRecords = version == 5 ? data.getLong() : data.getInt();
        List<Dimension> dimensions = list(DIMENSIONS, () -> new Dimension(name(), count()));
        file.addAttributes("", attributes());
        List<Declared> variables = list(VARIABLES, () -> variable(dimensions));
        List<Declared> recorded =
                variables.stream().filter(Declared::hasRecords).toList();
        // A lone record variable is not padded.
        long recordBytes = recorded.stream()
                .mapToLong(variable -> recorded.size() == 1 ? variable.bytes() : padded(variable.bytes()))
                .sum();
        // A writer that streams cannot know the number of records, and gives -1.
        long records = declaredRecords != -1 || recordBytes == 0
                ? declaredRecords
                : Math.floorDiv(data.limit() - recorded.get(0).start() + recordBytes - 1, recordBytes);
        long end = data.position();
        for (Declared variable : variables) {
            long times = variable.hasRecords() ? records : 1;
            long earlier = Math.min(Allowance.size(times == 0 ? 0 : times - 1, recordBytes), 1L << 40);
            if (times > 0) {
                if (variable.start() < data.position()) {
                    throw Refusal.damaged(Refusal.quote(variable.name()) + " begins within the header");
                }
                if (variable.start() > data.limit() - earlier - variable.bytes()) {
                    throw Refusal.cutOff(Refusal.quote(variable.name()));
                }
                end = Math.max(end, variable.start() + earlier + variable.bytes());
            }
            file.add(array(variable, times, recordBytes));
            file.addAttributes(variable.name(), variable.attributes());
        }
        // Some writers fill their last block with zeros.
        if (IntStream.range((int) padded(end), data.limit()).anyMatch(at -> data.get(at) != 0)) {
            throw Refusal.damaged("it holds more data than its header declares; was it closed?");
        }
    }

    private NamedArray array(Declared variable, long records, long recordBytes) {
        List<Dimension> dimensions = variable.dimensions();
        ElementType type = variable.type();
        int last = dimensions.size() - 1;
        // The last dimension of characters is the length of the strings.
        if (type.kind() == Kind.TEXT && last >= (variable.hasRecords() ? 1 : 0)) {
            type = new ElementType(
                    Kind.TEXT, (int) Math.min(dimensions.get(last).length(), data.limit()), BIG_ENDIAN);
            dimensions = dimensions.subList(0, last);
        }
        ArrayValues unsigned = variable.attributes().get("_Unsigned");
        if (type.kind() == Kind.SIGNED && unsigned != null && unsigned.label().equals("true")) {
            type = new ElementType(Kind.UNSIGNED, type.bytes(), BIG_ENDIAN);
        }
        long[] shape = dimensions.stream()
                .mapToLong(dimension -> dimension.length() == 0 ? records : dimension.length())
                .toArray();
        int width = type.bytes();
        int perRecord = (int) (variable.bytes() / width);
        ArrayValues stored = type.read(data, file.allowance().numbers(Allowance.size(shape)), i ->
                (int) (variable.start() + i / perRecord * recordBytes + (long) (i % perRecord) * width));
        if (variable.hasRecords()) {
            file.markUnlimited(variable.dimensions().get(0).name());
        }
        return NamedArray.of(
                "",
                variable.name(),
                shape,
                dimensions.stream().map(Dimension::name).toList(),
                Conventions.apply(stored, variable.attributes(), Conventions.defaultFill(type)));
    }

    private Declared variable(List<Dimension> known) {
        String name = name();
        long rank = count();
        List<Dimension> dimensions = new ArrayList<>();
        for (int axis = 0; axis < rank; axis++) {
            long index = count();
            if (axis >= MOST_DIMENSIONS
                    || index >= known.size()
                    || (axis > 0 && known.get((int) index).length() == 0)) {
                throw Refusal.damaged(Refusal.quote(name) + " has a dimension that cannot be");
            }
            dimensions.add(known.get((int) index));
        }
        Map<String, ArrayValues> attributes = attributes();
        ElementType type = type();
        long bytes = version == 5 ? data.getLong() : data.getInt();
        Declared variable =
                new Declared(name, dimensions, attributes, type, version == 1 ? data.getInt() : data.getLong());
        // Writers differ on the padding, and on a variable that has no records yet.
        if (bytes != 0 && padded(bytes) != padded(variable.bytes())) {
            throw Refusal.damaged("the size of " + Refusal.quote(name) + " is not that of its dimensions");
        }
        return variable;
    }

    private Map<String, ArrayValues> attributes() {
        Map<String, ArrayValues> attributes = new HashMap<>();
        list(ATTRIBUTES, () -> Map.entry(name(), attribute()))
                .forEach(entry -> attributes.put(entry.getKey(), entry.getValue()));
        return attributes;
    }

    private ArrayValues attribute() {
        ElementType type = type();
        if (type.kind() == Kind.TEXT) {
            String text = name();
            return ArrayValues.labels(1, i -> text);
        }
        ArrayValues values = type.take(data, count(), "its header", file.allowance());
        skipPadding();
        return values;
    }

    private ElementType type() {
        int code = data.getInt();
        if (code < 1 || code > (version == 5 ? 11 : 6)) {
            throw Refusal.damaged("there is no type " + code);
        }
        Kind kind = switch (code) {
            case 2 -> Kind.TEXT;
            case 5, 6 -> Kind.FLOAT;
            case 7, 8, 9, 11 -> Kind.UNSIGNED;
            default -> Kind.SIGNED;
        };
        return new ElementType(kind, List.of(1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8).get(code - 1), BIG_ENDIAN);
    }

    private <T> List<T> list(int tag, Supplier<T> item) {
        int found = data.getInt();
        long count = count();
        if (found != tag && (found != 0 || count != 0)) {
            throw Refusal.damaged("its header cannot be understood");
        }
        List<T> items = new ArrayList<>();
        while (items.size() < count) {
            file.allowance().numbers(0);
            items.add(item.get());
        }
        return items;
    }

    private String name() {
        long length = count();
        if (length > data.remaining()) {
            throw Refusal.cutOff("its header");
        }
        byte[] letters = new byte[(int) length];
        data.get(letters);
        skipPadding();
        return new String(letters, UTF_8);
    }

    private long count() {
        return Allowance.size(version == 5 ? data.getLong() : data.getInt());
    }

    private void skipPadding() {
        while (data.position() % 4 != 0) {
            data.get();
        }
    }

    private static long padded(long bytes) {
        return (bytes + 3) & ~3L;
    }
}
