package org.equipoise.verification.formats.arrays;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.BitShuffleFilter;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.Lz4Filter;
import io.jhdf.filter.LzfFilter;
import io.jhdf.object.message.DataLayoutMessage.ContiguousDataLayoutMessage;
import io.jhdf.object.message.DataTypeMessage;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;

/**
 * Gathers the bytes of a file's datasets. jHDF finds the chunks, but they are put together here: it would unpack them
 * with no limit, test no checksum, and put zeros for the fill value.
 */
final class Hdf5Bytes {
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int FLETCHER = 3;
    private static final int LZF = 32000;
    private static final int LZ4 = 32004;
    private static final int BIT_SHUFFLE = 32008;
    private static final Set<Integer> KNOWN_FILTERS = Set.of(DEFLATE, SHUFFLE, FLETCHER, LZF, LZ4, BIT_SHUFFLE);
    private static final long MOST_UNWRITTEN_BYTES = 64L << 20;
    /** What a missing chunk counts for at least, so that millions of tiny ones are refused too. */
    private static final int LEAST_CHUNK_BYTES = 4096;

    private final Allowance allowance;
    private long unwrittenBytes;

    Hdf5Bytes(Allowance allowance) {
        this.allowance = allowance;
    }

    /** Why the dataset's storage cannot be read, if it cannot. */
    static Optional<String> obstacle(DatasetBase dataset) {
        // jHDF takes the reference to such a type for the type itself.
        if (dataset.getHeader().getMessageOfType(DataTypeMessage.class).isMessageShared()) {
            return Optional.of("has a named type, which is not read; write it with a plain one");
        }
        for (FilterInfo filter : filters(dataset)) {
            if (!KNOWN_FILTERS.contains(filter.getId())) {
                return Optional.of("is packed by filter " + filter.getId() + "; write it with gzip or no compression");
            }
        }
        // jHDF numbers the chunks of such an index by the present shape, but the file does so by the largest.
        if (dataset instanceof ChunkedDatasetV4 chunked) {
            long[] shape = dataset.getDimensionsAsLong();
            long[] largest = dataset.getMaxSize();
            int[] chunk = chunked.getChunkDimensions();
            if (Arrays.stream(largest).filter(length -> length < 0).count() < 2
                    && IntStream.range(1, largest.length)
                            .anyMatch(axis -> largest[axis] < 0
                                    || (largest[axis] - 1) / chunk[axis] != (shape[axis] - 1) / chunk[axis])) {
                return Optional.of("can grow along a later axis, in a layout that is not read; copy it with h5repack");
            }
        }
        return Optional.empty();
    }

    ByteBuffer read(DatasetBase dataset) throws IOException {
        long[] shape = dataset.getDimensionsAsLong();
        long[] largest = dataset.getMaxSize();
        long size = Allowance.size(Allowance.size(shape), dataset.getDataType().getSize());
        boolean overruns = IntStream.range(0, largest.length).anyMatch(i -> largest[i] >= 0 && shape[i] > largest[i])
                || dataset.getHeader().getMessagesOfType(ContiguousDataLayoutMessage.class).stream()
                        .anyMatch(layout -> layout.getSize() >= 0 && layout.getSize() != size && !dataset.isEmpty());
        if (overruns) {
            throw Refusal.damaged("the shape of " + Refusal.quote(dataset.getPath()) + " is not that of its data");
        }
        if (size == 0) {
            return ByteBuffer.allocate(0);
        }
        if (dataset.isEmpty()) {
            countUnwritten(dataset, size);
            return ByteBuffer.wrap(filled(dataset, (int) size));
        }
        ByteBuffer data = dataset instanceof ChunkedDataset chunked
                ? assemble(dataset, chunked, allowance.unpacked(size))
                : dataset.getDataBuffer().slice();
        if (data.remaining() < size) {
            throw Refusal.cutOff(Refusal.quote(dataset.getPath()));
        }
        return data;
    }

    private ByteBuffer assemble(DatasetBase dataset, ChunkedDataset chunked, int size) throws IOException {
        int[] shape = dataset.getDimensions();
        int[] chunk = chunked.getChunkDimensions();
        int width = dataset.getDataType().getSize();
        long chunkBytes = Allowance.size(
                Allowance.size(Arrays.stream(chunk).asLongStream().toArray()), width);
        if (chunk.length != shape.length || chunkBytes == 0 || chunkBytes > Integer.MAX_VALUE / 2) {
            throw Refusal.damaged("the chunks of " + Refusal.quote(dataset.getPath()) + " do not fit it");
        }
        List<Map.Entry<int[], ByteBuffer>> stored = new ArrayList<>();
        int[] corner = new int[shape.length];
        do {
            try {
                stored.add(Map.entry(corner.clone(), chunked.getRawChunkBuffer(corner)));
            } catch (HdfException e) {
                if (!String.valueOf(e.getMessage()).matches("No chunk with offset.*|.* at address -1")) {
                    throw e;
                }
                // In the newer indices, jHDF finds no chunk that comes after a missing one.
                if (dataset instanceof ChunkedDatasetV4) {
                    throw neverWritten(dataset);
                }
                countUnwritten(dataset, Math.max(chunkBytes, LEAST_CHUNK_BYTES));
            }
        } while (advance(corner, chunk, shape, shape.length));
        if (stored.stream().mapToLong(entry -> entry.getValue().remaining()).sum() != dataset.getStorageInBytes()) {
            throw Refusal.damaged(Refusal.quote(dataset.getPath()) + " has chunks that lie outside it");
        }
        allowance.unpacked(Math.max(0, stored.size() * chunkBytes - size));
        List<FilterInfo> filters = filters(dataset);
        byte[] whole = filled(dataset, size);
        for (Map.Entry<int[], ByteBuffer> entry : stored) {
            place(decode(entry.getValue(), filters, (int) chunkBytes), entry.getKey(), chunk, whole, shape, width);
        }
        return ByteBuffer.wrap(whole);
    }

    private static void place(byte[] bytes, int[] corner, int[] chunk, byte[] whole, int[] shape, int width) {
        int rank = shape.length;
        int[] inside = IntStream.range(0, rank)
                .map(axis -> Math.min(chunk[axis], shape[axis] - corner[axis]))
                .toArray();
        int[] ones = IntStream.range(0, rank).map(axis -> 1).toArray();
        int[] index = new int[rank];
        do {
            int from = 0;
            int to = 0;
            for (int axis = 0; axis < rank; axis++) {
                from = from * chunk[axis] + index[axis];
                to = to * shape[axis] + corner[axis] + index[axis];
            }
            System.arraycopy(bytes, from * width, whole, to * width, inside[rank - 1] * width);
        } while (advance(index, ones, inside, rank - 1));
    }

    /** Steps the first axes of an index, the last of them fastest; false once it has been everywhere. */
    private static boolean advance(int[] index, int[] step, int[] end, int axes) {
        for (int axis = axes - 1; axis >= 0; axis--) {
            index[axis] += step[axis];
            if (index[axis] < end[axis]) {
                return true;
            }
            index[axis] = 0;
        }
        return false;
    }

    private static byte[] decode(ByteBuffer stored, List<FilterInfo> filters, int size) throws IOException {
        byte[] bytes = new byte[stored.remaining()];
        stored.get(bytes);
        for (int i = filters.size() - 1; i >= 0; i--) {
            int[] settings = filters.get(i).getData();
            int expected = size
                    + 4
                            * (int) filters.stream()
                                    .limit(i)
                                    .filter(filter -> filter.getId() == FLETCHER)
                                    .count();
            bytes = switch (filters.get(i).getId()) {
                case DEFLATE -> Allowance.unpack(new InflaterInputStream(new ByteArrayInputStream(bytes)), expected);
                case SHUFFLE -> new ByteShuffleFilter().decode(bytes, new int[] {Math.min(settings[0], size)});
                case FLETCHER -> withoutChecksum(bytes);
                case LZF -> new LzfFilter().decode(bytes, new int[] {0, 0, expected});
                case LZ4 -> new Lz4Filter().decode(claiming(bytes, expected), settings);
                default ->
                    new BitShuffleFilter()
                            .decode(
                                    settings.length > 4 && settings[4] != 0 ? claiming(bytes, expected) : bytes,
                                    settings);
            };
        }
        if (bytes.length != size) {
            throw Refusal.damaged("a chunk has " + bytes.length + " of its " + size + " bytes");
        }
        return bytes;
    }

    private static byte[] claiming(byte[] packed, int size) {
        if (ByteBuffer.wrap(packed).getLong() != size) {
            throw Refusal.damaged("a chunk claims a size that is not its own");
        }
        return packed;
    }

    /** Tests Fletcher's checksum, which is in the last four bytes. */
    private static byte[] withoutChecksum(byte[] bytes) {
        int length = bytes.length - 4;
        int sum = 0;
        int sumOfSums = 0;
        for (int i = 0; i < length; i += 2) {
            sum = (sum + ((bytes[i] & 0xFF) << 8) + (i + 1 < length ? bytes[i + 1] & 0xFF : 0)) % 0xFFFF;
            sumOfSums = (sumOfSums + sum) % 0xFFFF;
        }
        int stored = ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN).getInt(length);
        if ((stored & 0xFFFF) % 0xFFFF != sum || (stored >>> 16) % 0xFFFF != sumOfSums) {
            throw Refusal.damaged("the checksum of a chunk is wrong");
        }
        return Arrays.copyOf(bytes, length);
    }

    private void countUnwritten(DatasetBase dataset, long bytes) {
        if (bytes > MOST_UNWRITTEN_BYTES - unwrittenBytes) {
            throw neverWritten(dataset);
        }
        unwrittenBytes += bytes;
    }

    private static Refusal neverWritten(DatasetBase dataset) {
        return new Refusal(
                "claims more data than it holds: part of " + Refusal.quote(dataset.getPath()) + " was never written");
    }

    private static byte[] filled(DatasetBase dataset, int size) {
        byte[] bytes = new byte[size];
        int width = dataset.getDataType().getSize();
        for (FillValueMessage fill : dataset.getHeader().getMessagesOfType(FillValueMessage.class)) {
            if (fill.isFillValueDefined() && fill.getFillValue().remaining() == width) {
                fill.getFillValue().get(bytes, 0, width);
                for (int done = width; done < size; done += Math.min(done, size - done)) {
                    System.arraycopy(bytes, 0, bytes, done, Math.min(done, size - done));
                }
            }
        }
        return bytes;
    }

    private static List<FilterInfo> filters(DatasetBase dataset) {
        return dataset.getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
                .flatMap(pipeline -> pipeline.getFilters().stream())
                .toList();
    }
}
