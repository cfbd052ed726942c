package org.equipoise.verification.formats.arrays;

import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.storage.HdfBackingStorage;
import java.lang.reflect.Constructor;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * All that jHDF may read: the bytes of one file. The reads are counted, since in a damaged file the nodes of a tree
 * can refer to each other so that a walk through them would never end.
 */
final class Hdf5Storage implements HdfBackingStorage {
    private final HdfBackingStorage bytes;
    private long workLeft;

    private Hdf5Storage(HdfBackingStorage bytes) {
        this.bytes = bytes;
        workLeft = (1L << 20) + 8 * bytes.size();
    }

    static HdfFile open(byte[] content) {
        HdfBackingStorage bytes = HdfFile.fromBytes(content).getHdfBackingStorage();
        if (bytes.getSuperblock().getEndOfFileAddress() > content.length) {
            throw new Refusal("is cut off: it has " + content.length + " of its "
                    + bytes.getSuperblock().getEndOfFileAddress() + " bytes");
        }
        try {
            // The public constructors offer no way to count the reads, short of copying each one.
            Constructor<HdfFile> onStorage = HdfFile.class.getDeclaredConstructor(HdfBackingStorage.class);
            onStorage.setAccessible(true);
            return onStorage.newInstance(new Hdf5Storage(bytes));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public ByteBuffer readBufferFromAddress(long address, int length) {
        return map(address, length);
    }

    @Override
    public ByteBuffer map(long address, long length) {
        return mapNoOffset(address + getUserBlockSize(), length);
    }

    @Override
    public ByteBuffer mapNoOffset(long address, long length) {
        if (address < 0 || length < 0 || length > size() - address) {
            throw Refusal.damaged("it refers to data beyond its end");
        }
        // The heap of strings is read anew for each attribute, so a long read may cost little more than a short one.
        workLeft -= 16 + length / 256;
        if (workLeft < 0) {
            throw Refusal.damaged("its parts refer to each other without end");
        }
        return bytes.mapNoOffset(address, length);
    }

    @Override
    public long getUserBlockSize() {
        return bytes.getUserBlockSize();
    }

    @Override
    public Superblock getSuperblock() {
        return bytes.getSuperblock();
    }

    @Override
    public FileChannel getFileChannel() {
        return bytes.getFileChannel();
    }

    @Override
    public int getSizeOfOffsets() {
        return bytes.getSizeOfOffsets();
    }

    @Override
    public int getSizeOfLengths() {
        return bytes.getSizeOfLengths();
    }

    @Override
    public void close() {
        bytes.close();
    }

    @Override
    public long size() {
        return bytes.size();
    }

    @Override
    public boolean inMemory() {
        return true;
    }
}
