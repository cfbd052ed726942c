package org.equipoise.verification.formats.arrays;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.links.ExternalLink;
import io.jhdf.object.datatype.ArrayDataType;
import io.jhdf.object.datatype.BitField;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import io.jhdf.storage.HdfBackingStorage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.equipoise.verification.formats.arrays.ElementType.Kind;
import org.jspecify.annotations.Nullable;

/** Reads HDF5, and NetCDF-4, which is HDF5 with named dimensions. No other file is ever opened. */
final class Hdf5Reader {
    private static final String DIMENSION_ONLY = "This is a netCDF dimension but not a netCDF variable";
    private static final int DEEPEST = 64;

    private final ArrayFile file;
    private final HdfBackingStorage storage;
    private final Hdf5Bytes bytes;
    private final Set<Long> groupsSeen = new HashSet<>();
    private final List<DatasetBase> datasets = new ArrayList<>();
    private final Map<Long, String> pathsByAddress = new HashMap<>();
    private boolean isNetcdf;

    private Hdf5Reader(ArrayFile file, HdfBackingStorage storage) {
        this.file = file;
        this.storage = storage;
        bytes = new Hdf5Bytes(file.allowance());
    }

    static void read(byte[] content, ArrayFile file) throws IOException {
        try (HdfFile hdf = Hdf5Storage.open(content)) {
            Hdf5Reader reader = new Hdf5Reader(file, hdf.getHdfBackingStorage());
            reader.walk(hdf, 0);
            for (DatasetBase dataset : reader.datasets) {
                reader.add(dataset);
            }
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            // jHDF believes the sizes in a file, so damage can come out as any of these.
            throw refusal(e);
        }
    }

    private static Refusal refusal(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = String.valueOf(cause.getMessage());
            if (cause instanceof Refusal refusal) {
                return refusal;
            }
            if (message.matches(".*(datatype version '[45]'|Detected version = 5).*")) {
                return new Refusal(
                        "uses a format of HDF5 1.12 or later that is not read; write it with the default libver");
            }
            if (cause instanceof UnsupportedHdfException) {
                return new Refusal(
                        message.contains("External Data") || message.contains("Virtual")
                                ? "keeps data in other files, which are not followed; copy the data into it"
                                : "is damaged, or uses a feature that is not read: " + Refusal.quote(message));
            }
        }
        return Refusal.damaged(
                failure instanceof OutOfMemoryError
                        ? "it claims more data than Java's memory holds"
                        : "its structure cannot be understood");
    }

    private void walk(Group group, int depth) {
        if (depth > DEEPEST) {
            throw new Refusal("nests its groups more than " + DEEPEST + " deep");
        }
        isNetcdf |= group.getAttribute("_NCProperties") != null;
        file.addAttributes(path(group), attributes(group));
        for (Node node : group) {
            file.allowance().numbers(0);
            // A soft link, or a second link to a group, only gives another name to what is read anyway.
            if (node instanceof ExternalLink) {
                file.addUnreadable(path(node), "is a link to another file, which is not followed");
            } else if (node instanceof DatasetBase dataset) {
                datasets.add(dataset);
                pathsByAddress.put(dataset.getAddress(), path(dataset));
                isNetcdf |= dataset.getAttribute("_Netcdf4Dimid") != null;
            } else if (node instanceof Group child && groupsSeen.add(child.getAddress())) {
                if (child.getAddress() != child.getHdfFile().getAddress()) {
                    walk(child, depth + 1);
                }
            }
        }
    }

    private void add(DatasetBase dataset) throws IOException {
        Map<String, ArrayValues> attributes = attributes(dataset);
        ArrayValues kind = attributes.get("CLASS");
        boolean isScale = kind != null && kind.label().equals("DIMENSION_SCALE");
        if (isScale && dataset.getMaxSize().length == 1 && dataset.getMaxSize()[0] < 0) {
            file.markUnlimited(path(dataset));
        }
        ArrayValues title = attributes.get("NAME");
        if (title != null && title.label().startsWith(DIMENSION_ONLY)) {
            return;
        }
        Optional<String> obstacle = Hdf5Bytes.obstacle(dataset);
        if (obstacle.isPresent()) {
            file.addUnreadable(path(dataset), obstacle.get());
            return;
        }
        // A dataset with the null dataspace has no shape, and no elements either.
        long[] shape = dataset.getSize() == 0 && dataset.isScalar() ? new long[] {0} : dataset.getDimensionsAsLong();
        List<String> dimensions = isScale && shape.length == 1 ? List.of(path(dataset)) : dimensions(dataset);
        file.addAttributes(path(dataset), attributes);
        Stored stored = new Stored(dataset, bytes.read(dataset), shape, dimensions, attributes);
        addMembers(stored, path(dataset.getParent()), dataset.getName(), dataset.getDataType(), 0);
    }

    /** What the members of a dataset's records share. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Stored(
            DatasetBase dataset,
            ByteBuffer data,
            long[] shape,
            List<String> dimensions,
            Map<String, ArrayValues> attributes) {}

    private void addMembers(Stored stored, String group, String name, DataType type, int offset) {
        if (type instanceof CompoundDataType compound) {
            boolean nested = !type.equals(stored.dataset.getDataType());
            for (CompoundDataType.CompoundDataMember member : compound.getMembers()) {
                String full = nested ? name + "." + member.getName() : member.getName();
                addMembers(stored, path(stored.dataset), full, member.getDataType(), offset + member.getOffset());
            }
            return;
        }
        int[] inner = type instanceof ArrayDataType array ? array.getArrayTypeDimensions() : new int[0];
        DataType base = type instanceof ArrayDataType array ? array.getBaseType() : type;
        long[] shape = LongStream.concat(
                        Arrays.stream(stored.shape), Arrays.stream(inner).asLongStream())
                .toArray();
        List<String> dimensions = inner.length == 0 ? stored.dimensions : List.of();
        ElementType element = element(base);
        int last = shape.length - 1;
        // In NetCDF, the last dimension of characters is the length of the strings.
        boolean spelled = isNetcdf && base instanceof StringData && base.getSize() == 1 && !dimensions.isEmpty();
        if (spelled && shape[last] > 0) {
            element = new ElementType(Kind.TEXT, (int) shape[last], LITTLE_ENDIAN);
            shape = Arrays.copyOf(shape, last);
            dimensions = dimensions.subList(0, last);
        }
        int count = file.allowance().numbers(Allowance.size(shape));
        int stride = spelled && element != null
                ? element.bytes()
                : stored.dataset.getDataType().getSize();
        int perRecord = Arrays.stream(inner).reduce(1, Math::multiplyExact);
        IntUnaryOperator position = i -> offset + i / perRecord * stride + i % perRecord * base.getSize();
        ArrayValues values = values(base, element, stored.data, count, position);
        if (values == null) {
            file.addUnreadable(NamedArray.path(group, name), "has a type that is not read; write it as 64-bit floats");
            return;
        }
        double fill = isNetcdf && element != null ? Conventions.defaultFill(element) : Double.NaN;
        file.add(NamedArray.of(group, name, shape, dimensions, Conventions.apply(values, stored.attributes, fill)));
    }

    private @Nullable ArrayValues values(
            DataType type, @Nullable ElementType element, ByteBuffer data, int count, IntUnaryOperator position) {
        if (element != null) {
            return element.read(data, count, position);
        }
        if (!(type instanceof VariableLength text && text.isVariableLengthString())) {
            return null;
        }
        ByteBuffer references = ByteBuffer.allocate(Math.multiplyExact(count, Math.min(type.getSize(), 16)));
        IntStream.range(0, count).forEach(i -> references.put(data.slice(position.applyAsInt(i), type.getSize())));
        String[] strings = (String[]) text.fillData(references.flip(), new int[] {count}, storage);
        return ArrayValues.labels(count, i -> strings[i]);
    }

    private static @Nullable ElementType element(DataType type) {
        int size = type.getSize();
        ElementType element = null;
        if (type instanceof EnumDataType choices) {
            element = element(choices.getBaseType());
        } else if (type instanceof FloatingPoint real
                && real.getMantissaSize() == (size == 8 ? 52 : size == 4 ? 23 : 10)) {
            element = new ElementType(Kind.FLOAT, size, real.getByteOrder());
        } else if (type instanceof FixedPoint whole && whole.getBitPrecision() == 8 * size) {
            element = new ElementType(whole.isSigned() ? Kind.SIGNED : Kind.UNSIGNED, size, whole.getByteOrder());
        } else if (type instanceof BitField bits) {
            element = new ElementType(Kind.UNSIGNED, size, bits.getByteOrder());
        } else if (type instanceof StringData) {
            element = new ElementType(Kind.TEXT, size, LITTLE_ENDIAN);
        }
        return element != null && element.isKnown() ? element : null;
    }

    /** The paths of the dimension scales, if each dimension has one. */
    private List<String> dimensions(DatasetBase dataset) {
        Attribute list = dataset.getAttribute("DIMENSION_LIST");
        int rank = dataset.getDimensionsAsLong().length;
        if (list == null || list.getSize() != rank || !(list.getData() instanceof Object[] scales)) {
            return List.of();
        }
        List<String> paths = Arrays.stream(scales)
                .map(scale -> scale instanceof long[] at && at.length > 0 ? pathsByAddress.get(at[0]) : null)
                .filter(Objects::nonNull)
                .toList();
        return paths.size() == rank ? paths : List.of();
    }

    private static Map<String, ArrayValues> attributes(Node node) {
        Map<String, ArrayValues> found = new HashMap<>();
        node.getAttributes().forEach((name, attribute) -> {
            ElementType type = element(attribute.getDataType());
            if (type != null && !attribute.isEmpty()) {
                ByteBuffer data = attribute.getBuffer().slice();
                int count = (int) Math.min(attribute.getSize(), data.remaining() / type.bytes());
                found.put(name, type.read(data, count, i -> i * type.bytes()));
            } else if (name.equals("units") && attribute.isScalar() && attribute.getData() instanceof String unit) {
                found.put(name, ArrayValues.labels(1, unused -> unit));
            }
        });
        return found;
    }

    private static String path(Node node) {
        return node.getPath().replaceAll("^/|/$", "");
    }
}
