package org.equipoise.verification.formats.arrays;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.util.Objects;
import java.util.regex.Pattern;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.InputFile;
import org.jspecify.annotations.Nullable;

/** Tells the formats of arrays by their first bytes. A format's reader is loaded only once its file turns up. */
public final class ArrayFormats {
    private static final String HDF5_MAGIC = "\211HDF\r\n\032\n";
    private static final Pattern JSON_START = Pattern.compile("\\[?\\s*+\\{\\s*+\"");
    private static final int ZIP_NAME_START = 30;

    private enum Format {
        NPY("NumPy"),
        NPZ("NumPy"),
        LEGACY_VTK("VTK"),
        XML_VTK("VTK"),
        HDF5("HDF5 or NetCDF-4"),
        NETCDF3("NetCDF"),
        JSON("JSON"),
        PICKLE("Python");

        private final String called;

        Format(String called) {
            this.called = called;
        }
    }

    private ArrayFormats() {}

    public static boolean recognizes(InputFile input) {
        return format(input.head()) != null;
    }

    /** Reads a file that is {@linkplain #recognizes recognized}. */
    public static ArrayFile read(InputFile input) throws IOException {
        Format format = Objects.requireNonNull(format(input.head()));
        byte[] bytes = input.readAll();
        ArrayFile file = new ArrayFile();
        String start = input.path() + ": this " + format.called + " file ";
        try {
            switch (format) {
                case NPY -> NumpyReader.readNpy(bytes, file);
                case NPZ -> NumpyReader.readNpz(bytes, file);
                case LEGACY_VTK -> LegacyVtkReader.read(bytes, file);
                case XML_VTK -> XmlVtkReader.read(bytes, file);
                case HDF5 -> Hdf5Reader.read(bytes, file);
                case NETCDF3 -> Netcdf3Reader.read(bytes, file);
                case JSON -> JsonReader.read(bytes, file);
                case PICKLE -> throw new Refusal("is a pickle, which is never loaded; use numpy.save");
            }
            file.finish();
            return file;
        } catch (Refusal e) {
            throw new BadInputException(start + e.getMessage(), e);
        } catch (BufferUnderflowException e) {
            throw new BadInputException(start + "is cut off: it ends within a header", e);
        } catch (IOException e) {
            // The bytes are in memory by now, so only unpacking can fail.
            throw new BadInputException(start + "is damaged or cut off: its packed data cannot be unpacked", e);
        }
    }

    private static @Nullable Format format(String head) {
        if (head.startsWith(NumpyReader.MAGIC)) {
            return Format.NPY;
        }
        if (head.startsWith("PK\3\4") && head.length() > ZIP_NAME_START) {
            int nameLength = head.charAt(ZIP_NAME_START - 4) | head.charAt(ZIP_NAME_START - 3) << 8;
            return head.startsWith(".npy", ZIP_NAME_START + nameLength - 4) ? Format.NPZ : null;
        }
        if (head.startsWith("CDF\1") || head.startsWith("CDF\2") || head.startsWith("CDF\5")) {
            return Format.NETCDF3;
        }
        if (head.startsWith("\200") && head.length() > 1 && head.charAt(1) >= 2 && head.charAt(1) <= 5) {
            return Format.PICKLE;
        }
        // A block of the user's own, such as MATLAB's, may come before HDF5.
        for (int start = 0; start < head.length(); start = Math.max(512, 2 * start)) {
            if (head.startsWith(HDF5_MAGIC, start)) {
                return Format.HDF5;
            }
        }
        String text = (head.startsWith("\357\273\277") ? head.substring(3) : head).stripLeading();
        if (text.regionMatches(true, 0, "# vtk DataFile", 0, "# vtk DataFile".length())) {
            return Format.LEGACY_VTK;
        }
        if (JSON_START.matcher(text).lookingAt()) {
            return Format.JSON;
        }
        return text.startsWith("<") && text.contains("<VTKFile") ? Format.XML_VTK : null;
    }
}
