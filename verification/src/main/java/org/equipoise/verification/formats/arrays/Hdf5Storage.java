package org.equipoise.verification.formats.arrays;

import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.storage.HdfBackingStorage;
import io.jhdf.storage.HdfInMemoryByteBuffer;
import java.lang.reflect.Constructor;
import java.nio.ByteBuffer;

/**
 * All that jHDF may read: the bytes of one file. The reads are counted, since in a damaged file the nodes of a tree
 * can refer to each other so that a walk through them would never end.
 */
final class Hdf5Storage extends HdfInMemoryByteBuffer {
    private long workLeft;

    private Hdf5Storage(byte[] content, Superblock superblock) {
        super(ByteBuffer.wrap(content), superblock);
        workLeft = (1L << 20) + 8L * content.length;
    }

    static HdfFile open(byte[] content) {
        Superblock superblock =
                HdfFile.fromBytes(content).getHdfBackingStorage().getSuperblock();
        if (superblock.getEndOfFileAddress() > content.length) {
            throw new Refusal(
                    "is cut off: it has " + content.length + " of its " + superblock.getEndOfFileAddress() + " bytes");
        }
        try {
            // The public constructors offer no way to count the reads, short of copying each one.
            Constructor<HdfFile> onStorage = HdfFile.class.getDeclaredConstructor(HdfBackingStorage.class);
            onStorage.setAccessible(true);
            return onStorage.newInstance(new Hdf5Storage(content, superblock));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Every read comes through here. */
    @Override
    public synchronized ByteBuffer mapNoOffset(long address, long length) {
        if (address < 0 || length < 0 || length > size() - address) {
            throw Refusal.damaged("it refers to data beyond its end");
        }
        // The heap of strings is read anew for each attribute, so a long read may cost little more than a short one.
        workLeft -= 16 + length / 256;
        if (workLeft < 0) {
            throw Refusal.damaged("its parts refer to each other without end");
        }
        return super.mapNoOffset(address, length);
    }
}
