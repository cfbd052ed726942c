package org.equipoise.verification.formats.arrays;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.equipoise.verification.formats.arrays.ElementType.Kind;
import org.tukaani.xz.XZInputStream;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Decodes the arrays of a VTK XML file: text, base64 or appended bytes, the last two perhaps compressed. */
final class XmlVtkArrays {
    private static final int MOST_LZMA_KILOBYTES = 100_000;

    private final ByteOrder order;
    private final int countBytes;
    private final String compressor;
    private final ByteBuffer appended;
    private final boolean appendedIsText;
    private final NavigableSet<Long> offsets = new TreeSet<>();
    private final Allowance allowance;

    /** The appended data are those after the underscore. */
    XmlVtkArrays(Element root, ByteBuffer appended, Allowance allowance) {
        order = choice(root, "byte_order", "LittleEndian", "BigEndian") ? BIG_ENDIAN : LITTLE_ENDIAN;
        countBytes = choice(root, "header_type", "UInt32", "UInt64") ? 8 : 4;
        compressor = root.getAttribute("compressor");
        this.appended = appended;
        this.allowance = allowance;
        appendedIsText = XmlVtkReader.children(root, "AppendedData").stream()
                .anyMatch(element -> choice(element, "encoding", "raw", "base64"));
        collectOffsets(root);
    }

    private static boolean choice(Element element, String attribute, String usual, String other) {
        String given = element.getAttribute(attribute);
        if (!given.isEmpty() && !given.equals(usual) && !given.equals(other)) {
            throw Refusal.damaged("its " + attribute + " is " + Refusal.quote(given));
        }
        return given.equals(other);
    }

    private void collectOffsets(Element element) {
        if (element.getAttribute("format").equals("appended")) {
            offsets.add((long) XmlVtkReader.count(element, "offset", 0));
        }
        XmlVtkReader.children(element).forEach(this::collectOffsets);
    }

    ArrayValues read(Element array, String name) throws IOException {
        String typeName = array.getAttribute("type");
        boolean isText = typeName.equals("String");
        ElementType type = isText ? new ElementType(Kind.SIGNED, 1, order) : ElementType.sized(typeName, order);
        ArrayValues values;
        if (array.getAttribute("format").equals("ascii")) {
            PrintedNumbers text =
                    new PrintedNumbers(ByteBuffer.wrap(ownText(array).getBytes(ISO_8859_1)));
            values = text.take(text.wordsLeft(), type.storage(), name, allowance);
        } else {
            ByteBuffer bytes = payload(encoded(array, name).order(order), name);
            if (bytes.remaining() % type.bytes() != 0) {
                throw Refusal.damaged(Refusal.quote(name) + " does not hold whole numbers of " + typeName);
            }
            values = type.take(bytes, bytes.remaining() / type.bytes(), name, allowance);
        }
        return isText ? strings(values.numbers()) : values;
    }

    private static ArrayValues strings(double[] codes) {
        byte[] letters = new byte[codes.length];
        for (int i = 0; i < codes.length; i++) {
            letters[i] = (byte) (int) codes[i];
        }
        String[] strings = new String(letters, UTF_8).split("\0", -1);
        return ArrayValues.labels(strings.length - 1, i -> strings[i]);
    }

    /** An array may have child elements beside its data. */
    private static String ownText(Element array) {
        StringBuilder text = new StringBuilder();
        for (Node child = array.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Text part) {
                text.append(part.getData());
            }
        }
        return text.toString();
    }

    private ByteBuffer encoded(Element array, String name) {
        String format = array.getAttribute("format");
        if (format.equals("binary")) {
            return base64(ownText(array), name);
        }
        if (!format.equals("appended")) {
            throw Refusal.damaged(Refusal.quote(name) + " has the format " + Refusal.quote(format));
        }
        int start = XmlVtkReader.count(array, "offset", 0);
        Long next = offsets.higher((long) start);
        int end = (int) Math.min(next == null ? Long.MAX_VALUE : next, appended.limit());
        if (start > end) {
            throw Refusal.cutOff(Refusal.quote(name));
        }
        ByteBuffer bytes = appended.slice(start, end - start);
        return appendedIsText ? base64(ISO_8859_1.decode(bytes).toString(), name) : bytes;
    }

    /** Writers may encode the header apart from the data, which leaves padding in the middle. */
    private static ByteBuffer base64(String text, String name) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            for (String part : text.replaceAll("\\s+", "").split("=+", -1)) {
                bytes.writeBytes(Base64.getDecoder().decode(part));
            }
        } catch (IllegalArgumentException e) {
            throw Refusal.damaged(Refusal.quote(name) + " is not base64");
        }
        return ByteBuffer.wrap(bytes.toByteArray());
    }

    private ByteBuffer payload(ByteBuffer data, String name) throws IOException {
        if (compressor.isEmpty()) {
            return next(data, count(data), name);
        }
        long blocks = count(data);
        long blockBytes = count(data);
        long lastBytes = count(data);
        ByteBuffer sizes = next(data, Allowance.size(blocks, countBytes), name).order(order);
        lastBytes = lastBytes == 0 ? blockBytes : lastBytes;
        if (blocks > 0) {
            allowance.unpacked(Allowance.size(blocks - 1, blockBytes));
            allowance.unpacked(lastBytes);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        while (sizes.hasRemaining()) {
            ByteBuffer block = next(data, count(sizes), name);
            InputStream packed = new ByteArrayInputStream(block.array(), block.arrayOffset(), block.remaining());
            bytes.writeBytes(
                    Allowance.unpack(unpacking(packed), (int) (sizes.hasRemaining() ? blockBytes : lastBytes)));
        }
        return ByteBuffer.wrap(bytes.toByteArray());
    }

    private InputStream unpacking(InputStream packed) throws IOException {
        return switch (compressor) {
            case "vtkZLibDataCompressor" -> new InflaterInputStream(packed);
            case "vtkLZ4DataCompressor" -> new BlockLZ4CompressorInputStream(packed);
            case "vtkLZMADataCompressor" -> new XZInputStream(packed, MOST_LZMA_KILOBYTES);
            default -> throw new Refusal("has a compressor that is not known: " + Refusal.quote(compressor));
        };
    }

    private long count(ByteBuffer data) {
        return Allowance.size(countBytes == 8 ? data.getLong() : Integer.toUnsignedLong(data.getInt()));
    }

    private static ByteBuffer next(ByteBuffer data, long length, String name) {
        if (length > data.remaining()) {
            throw Refusal.cutOff(Refusal.quote(name));
        }
        ByteBuffer part = data.slice(data.position(), (int) length);
        data.position(data.position() + (int) length);
        return part;
    }
}
