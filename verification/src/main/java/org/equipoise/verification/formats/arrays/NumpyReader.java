package org.equipoise.verification.formats.arrays;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.equipoise.verification.formats.arrays.ElementType.Kind;
import org.jspecify.annotations.Nullable;

/** Reads NumPy's .npy, versions 1 to 3, and .npz, which is a zip archive of them. */
final class NumpyReader {
    static final String MAGIC = "\223NUMPY";
    private static final Pattern SIMPLE_TYPE = Pattern.compile("([<>|=]?)([a-zA-Z])(\\d{0,8})(?:\\[\\w+])?");
    private static final int LONGEST_HEADER = 1 << 20;
    private static final int MOST_DIMENSIONS = 64;

    /** A field of a record. An array of plain numbers has one, with no name. */
    private record Member(String name, ElementType type, long offset, List<Long> shape) {}

    private final ArrayFile file;

    private NumpyReader(ArrayFile file) {
        this.file = file;
    }

    /** Calls of {@code save} on one open file put several arrays in it. */
    static void readNpy(byte[] bytes, ArrayFile file) {
        ByteBuffer data = ByteBuffer.wrap(bytes);
        for (int index = 0; data.hasRemaining(); index++) {
            new NumpyReader(file).read(data, "", index == 0 ? "" : "arr_" + index);
        }
    }

    static void readNpz(byte[] bytes, ArrayFile file) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            entries.forEach(entry -> file.allowance().unpacked(entry.getSize()));
            for (ZipArchiveEntry entry : entries) {
                byte[] member = Allowance.unpack(zip.getInputStream(entry), (int) entry.getSize());
                CRC32 checksum = new CRC32();
                checksum.update(member);
                if (checksum.getValue() != entry.getCrc()) {
                    throw Refusal.damaged("the checksum of " + Refusal.quote(entry.getName()) + " is wrong");
                }
                if (!entry.isDirectory()) {
                    new NumpyReader(file).readMember(entry.getName(), ByteBuffer.wrap(member));
                }
            }
        }
    }

    private void readMember(String entry, ByteBuffer data) {
        if (!entry.endsWith(".npy")) {
            file.addUnreadable(entry, "is not a NumPy array");
            return;
        }
        read(data, NamedArray.parent(entry), entry.substring(entry.lastIndexOf('/') + 1, entry.length() - 4));
        if (data.hasRemaining()) {
            throw Refusal.damaged(Refusal.quote(entry) + " holds more data than its shape has room for");
        }
    }

    private void read(ByteBuffer data, String group, String name) {
        Map<?, ?> header = header(data);
        List<Long> shape = shape(header.get("shape"));
        Object order = header.get("fortran_order");
        if (!"True".equals(order) && !"False".equals(order)) {
            throw PythonLiteral.malformed();
        }
        List<Member> members = new ArrayList<>();
        long recordBytes = collect(header.get("descr"), "", 0, List.of(), members);
        String path = NamedArray.path(group, name);
        if (members.stream().anyMatch(member -> member.type().bytes() < 0)) {
            file.addUnreadable(path, "holds pickled Python objects, which are never loaded; save plain numbers");
            data.position(data.limit());
            return;
        }
        long bytes = Allowance.size(size(shape), recordBytes);
        if (bytes > data.remaining()) {
            throw Refusal.cutOff(name.isEmpty() ? "its array" : Refusal.quote(path));
        }
        if (members.isEmpty()) {
            file.addUnreadable(path, "holds raw bytes, not numbers");
        }
        for (Member member : members) {
            String full = member.name().isEmpty() ? name : member.name();
            // The fields of two structured arrays may share names, so each array is a group of its own.
            String owner = member.name().isEmpty() ? group : path;
            if (member.type().isKnown()) {
                file.add(array(data, owner, full, member, shape, "True".equals(order), (int) recordBytes));
            } else {
                file.addUnreadable(path, "has a type that is not read; save it as float64");
            }
        }
        data.position(data.position() + (int) bytes);
    }

    private NamedArray array(
            ByteBuffer data, String group, String name, Member member, List<Long> shape, boolean fortran, int stride) {
        long[] whole = Stream.concat(shape.stream(), member.shape().stream())
                .mapToLong(Long::longValue)
                .toArray();
        int count = file.allowance().numbers(Allowance.size(whole));
        int inner = (int) size(member.shape());
        int start = data.position() + (int) member.offset();
        int width = member.type().bytes();
        ArrayValues values = member.type().read(data, count, i -> {
            int record = fortran ? fortranIndex(i / inner, whole, shape.size()) : i / inner;
            return start + record * stride + i % inner * width;
        });
        return NamedArray.of(group, name, whole, List.of(), values);
    }

    private static int fortranIndex(int index, long[] shape, int rank) {
        int rest = index;
        int turned = 0;
        for (int axis = rank - 1; axis >= 0; axis--) {
            int length = (int) shape[axis];
            turned = turned * length + rest % length;
            rest /= length;
        }
        return turned;
    }

    private static Map<?, ?> header(ByteBuffer data) {
        byte[] magic = new byte[MAGIC.length()];
        data.order(LITTLE_ENDIAN).get(magic);
        if (!MAGIC.equals(new String(magic, ISO_8859_1))) {
            throw Refusal.damaged("it holds bytes that belong to no array");
        }
        int version = data.get();
        if (data.get() != 0 || version < 1 || version > 3) {
            throw new Refusal("has a version other than 1.0, 2.0 and 3.0");
        }
        int length = version == 1 ? Short.toUnsignedInt(data.getShort()) : data.getInt();
        if (length < 0 || length > LONGEST_HEADER) {
            throw PythonLiteral.malformed();
        }
        byte[] text = new byte[length];
        data.get(text);
        if (PythonLiteral.parse(new String(text, version == 3 ? UTF_8 : ISO_8859_1)) instanceof Map<?, ?> header) {
            return header;
        }
        throw PythonLiteral.malformed();
    }

    /** Adds the fields of a type, and gives the bytes that it takes. A pickled field has a negative size. */
    private static long collect(
            @Nullable Object type, String name, long offset, List<Long> shape, List<Member> members) {
        if (type instanceof String simple) {
            return collectSimple(simple, name, offset, shape, members);
        }
        if (!(type instanceof List<?> fields)) {
            throw PythonLiteral.malformed();
        }
        if (!shape.isEmpty()) {
            throw new Refusal("has arrays of records within its records, which are not read");
        }
        long bytes = 0;
        for (Object field : fields) {
            if (!(field instanceof List<?> parts) || parts.size() < 2) {
                throw PythonLiteral.malformed();
            }
            // A field with a title has the pair of title and name.
            Object own = parts.get(0) instanceof List<?> pair && pair.size() == 2 ? pair.get(1) : parts.get(0);
            String full = name.isEmpty() || own.equals("") ? own.toString() : name + "." + own;
            List<Long> inner = parts.size() > 2 ? shape(parts.get(2)) : List.of();
            bytes += Math.min(collect(parts.get(1), full, offset + bytes, inner, members), Integer.MAX_VALUE);
        }
        return bytes;
    }

    private static long collectSimple(String type, String name, long offset, List<Long> shape, List<Member> members) {
        Matcher parts = SIMPLE_TYPE.matcher(type);
        if (!parts.matches()) {
            throw PythonLiteral.malformed();
        }
        ByteOrder order = parts.group(1).equals(">") ? BIG_ENDIAN : LITTLE_ENDIAN;
        char letter = parts.group(2).charAt(0);
        int bytes = parts.group(3).isEmpty() ? 0 : Integer.parseInt(parts.group(3)) * (letter == 'U' ? 4 : 1);
        ElementType element = switch (letter) {
            case 'i', 'm', 'M' -> new ElementType(Kind.SIGNED, bytes, order);
            case 'u', 'b' -> new ElementType(Kind.UNSIGNED, bytes, order);
            case 'f' -> new ElementType(Kind.FLOAT, bytes, order);
            case 'c' -> new ElementType(Kind.FLOAT, shape.isEmpty() && bytes % 2 == 0 ? bytes / 2 : 0, order);
            case 'S' -> new ElementType(Kind.TEXT, bytes, order);
            case 'U' -> new ElementType(Kind.WIDE_TEXT, bytes, order);
            default -> new ElementType(Kind.FLOAT, letter == 'O' ? -1 : 0, order);
        };
        boolean padding = letter == 'V' && name.isEmpty();
        if (letter == 'c') {
            String stem = name.isEmpty() ? "" : name + ".";
            members.add(new Member(stem + "real", element, offset, shape));
            members.add(new Member(stem + "imag", element, offset + bytes / 2, shape));
        } else if (!padding) {
            members.add(new Member(name, element, offset, shape));
        }
        return Allowance.size(bytes, size(shape));
    }

    private static List<Long> shape(@Nullable Object tuple) {
        if (tuple instanceof List<?> lengths
                && lengths.size() <= MOST_DIMENSIONS
                && lengths.stream().allMatch(Long.class::isInstance)) {
            return lengths.stream().map(Long.class::cast).toList();
        }
        throw PythonLiteral.malformed();
    }

    private static long size(List<Long> shape) {
        return Allowance.size(shape.stream().mapToLong(Long::longValue).toArray());
    }
}
